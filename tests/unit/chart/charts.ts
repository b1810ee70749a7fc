import { buildScene } from '@shared/scene/build-scene';
import { chartSchema } from '@shared/schema/project';
import { randomLcg, randomNormal } from 'd3-random';
import { analyse } from '../../../electron/engine/charts/analyse';
import { typedSettings } from '../typed';

export const numbers = (name, values, type = 'number') => ({
  name,
  type,
  values: Float64Array.from(values),
  unread: new Map(),
});
export const texts = (name, values) => ({ name, type: 'text', values });
export const tableOf = (columns) => ({
  columns,
  rowCount: columns[0].values.length,
  sourceRows: new Uint32Array(columns[0].values.length),
});

export function noise(count, meanAt = () => 0, seed = 7) {
  const normal = randomNormal.source(randomLcg(seed))();
  return Array.from({ length: count }, (_, index) => meanAt(index) + normal());
}

export function charted(table, chart) {
  const parsed = chartSchema.parse({
    id: 'chart',
    name: 'Glucose',
    datasetId: 'table',
    ...chart,
    settings: typedSettings(table, chart.settings),
  });
  return { table, chart: parsed, analysis: analyse(table, parsed.settings) };
}

/** Single results, at target 0 and sigma 1 unless the settings say otherwise. */
export function individuals(values, { settings = {}, columns = [], ...chart } = {}) {
  const data = { values: ['x'], ...settings.data };
  return charted(tableOf([numbers('x', values), ...columns]), {
    ...chart,
    settings: { estimation: { target: [0], sigma: [1] }, ...settings, data },
  });
}

/** Two stages with shifts both ways, dates, a gap, short subgroups, an exclusion, a note and runs tests. */
export function eventful(settings = {}, format = {}) {
  const count = 60;
  const meanAt = (row) => (row >= 18 && row < 28 ? 1.1 : row >= 48 ? 0.7 : row >= 30 ? 2 : 0);
  const columns = [1, 2, 3, 4].map((seed) => ({
    ...numbers(
      `x${seed}`,
      noise(count, (row) => 50 + meanAt(row), seed * 1234567),
    ),
    unit: 'mg/dL',
  }));
  for (const column of columns) column.values[8] = NaN;
  columns[3].values[4] = columns[3].values[36] = NaN;
  const rows = Array.from({ length: count }, (_, row) => row);
  const table = tableOf([
    ...columns,
    numbers(
      'Date',
      rows.map((row) => (row === 2 ? NaN : Date.UTC(2025, 0, 1 + row))),
      'date',
    ),
    texts(
      'Lot',
      rows.map((row) => (row < 30 ? 'Lot A17' : 'Lot B02')),
    ),
  ]);
  return charted(table, {
    format,
    notes: [{ row: 12, text: 'New reagent', who: 'analyst', when: '2025-01-13T09:00:00Z' }],
    settings: {
      data: {
        values: columns.map(({ name }) => name),
        label: 'Date',
        stage: 'Lot',
        nominalSize: 4,
        allSizes: true,
      },
      estimation: { target: [50, 52], sigma: [1], exclude: [[15, 15]] },
      runsTests: { set: 'western-electric' },
      specification: { lower: 47.5, upper: 54.5, value: 51 },
      ...settings,
    },
  });
}

export const sceneOf = ({ analysis, chart }, options = {}) =>
  buildScene(analysis, chart, { width: 860, height: 400, theme: 'light', ...options });

export const marksOf = (scene, element, type) =>
  scene.marks.filter((mark) => mark.element === element && mark.type === type);

export const textsOf = (scene, element) => marksOf(scene, element, 'text').map(({ text }) => text);
