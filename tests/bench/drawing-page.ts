// Runs inside the real window; drawing.bench.ts bundles it and puts it there.
import { buildScene } from '@shared/scene/build-scene';
import { chartSchema } from '@shared/schema/project';
import { randomLcg, randomNormal } from 'd3-random';
import uPlot from 'uplot';
import { analyse } from '../../electron/engine/charts/analyse';
import { Plot } from '../../renderer/chart/plot';
import { bestOf } from './measure';

const COUNT = 1_000_000;
const SIZE = { width: 1000, height: 420 };
const ZOOMS = [0.5, 0.1, 0.01].map((share) => ({
  start: (COUNT * (1 - share)) / 2,
  end: (COUNT * (1 + share)) / 2,
}));

/** The mean swings up and down, by enough that about half of the points signal. */
function swinging() {
  const noise = randomNormal.source(randomLcg(1))();
  const meanAt = (index) => [1, 0, 0, 0, -1, 0, 0, 0][Math.floor(index / 1000) % 8];
  const values = Float64Array.from({ length: COUNT }, (_, index) => meanAt(index) + noise());
  const table = {
    columns: [{ name: 'x', type: 'number', values, unread: new Map() }],
    rowCount: COUNT,
    sourceRows: new Uint32Array(COUNT),
  };
  const settings = { data: { values: ['x'] }, estimation: { target: 0, sigma: 1 } };
  const chart = chartSchema.parse({ id: 'a', name: 'Swings', datasetId: 'a', settings });
  return { chart, analysis: analyse(table, chart.settings) };
}

/** Waits for uPlot's own turn to draw, then reads a pixel, which makes the canvas carry out what it was told. */
async function painted(host) {
  await Promise.resolve();
  host.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1);
}

globalThis.measureDrawing = async () => {
  const { analysis, chart } = swinging();
  const { upper, lower, limit, signal } = analysis.panels[0];
  const columns = [Float64Array.from(analysis.points.subgroup), upper, lower, limit, limit.map((h) => -h)];
  const series = [{}, ...['blue', 'teal', 'grey', 'grey'].map((stroke) => ({ stroke }))];
  const [ourHost, bareHost] = [0, 1].map(() => document.body.appendChild(document.createElement('div')));
  const sceneOf = (view) => buildScene(analysis, chart, { ...SIZE, theme: 'light', view });
  let ours, bare;

  const draw = await bestOf(
    15,
    () => {
      ours?.destroy();
      ours = new Plot(ourHost, sceneOf(null), () => {});
      return painted(ourHost);
    },
    () => {
      bare?.destroy();
      bare = new uPlot(
        { ...SIZE, series, scales: { x: { time: false } }, legend: { show: false } },
        columns,
        bareHost,
      );
      return painted(bareHost);
    },
  );
  const zooming = (host, show) => async () => {
    for (const view of ZOOMS) {
      show(view);
      await painted(host);
    }
  };
  const zoom = await bestOf(
    15,
    zooming(ourHost, (view) => ours.show(sceneOf(view))),
    zooming(bareHost, ({ start, end }) => bare.setScale('x', { min: start, max: end })),
  );
  return { draw, zoom, signalling: signal.filter(Boolean).length / COUNT };
};
