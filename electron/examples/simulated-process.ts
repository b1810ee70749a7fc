import type { ProcessRecipe } from '@shared/ipc/design-channels';
import type { Project } from '@shared/schema/project';
import type { Column, Table } from '@shared/table';
import { range } from 'd3-array';
import { Random } from '../engine/simulation/random';
import { newChart, newDataset, withAdded } from '../project/create';
import { freeName } from '../project/many-charts';

const resultNames = (size: number): string[] =>
  size === 1 ? ['Result'] : range(size).map((place) => `Result ${place + 1}`);

function simulatedTable({ target, sigma, size, seed, segments }: ProcessRecipe): Table {
  const random = new Random(seed);
  const rows = segments.flatMap((segment) => Array<typeof segment>(segment.length).fill(segment));
  // Rounded as a lab would, to about a thousandth of sigma.
  const scale = 10 ** Math.max(0, 3 - Math.floor(Math.log10(sigma)));
  const results = resultNames(size).map(() => new Float64Array(rows.length));
  for (const [row, { shift, sigmaTimes }] of rows.entries()) {
    for (const values of results)
      values[row] = Math.round((target + sigma * (shift + sigmaTimes * random.normal())) * scale) / scale;
  }
  const numbers = (name: string, values: Float64Array): Column => ({
    name,
    type: 'number',
    values,
    unread: new Map(),
  });
  const columns = [
    ...resultNames(size).map((name, place) => numbers(name, results[place])),
    numbers(
      'True shift',
      Float64Array.from(rows, ({ shift }) => shift),
    ),
  ];
  return { columns, rowCount: rows.length, sourceRows: new Uint32Array(rows.length) };
}

/** The project with a made-up data set added, on CUSUM, EWMA and Shewhart charts together. */
export function withSimulatedProcess(project: Project, recipe: ProcessRecipe): Project {
  const name = freeName('Simulated process', new Set(project.charts.map((chart) => chart.name)));
  const dataset = newDataset(name, simulatedTable(recipe));
  const chart = newChart({
    name,
    datasetId: dataset.id,
    settings: {
      data: { values: resultNames(recipe.size) },
      estimation: { target: recipe.target, sigma: recipe.sigma },
      companions: ['ewma', 'xbar'],
    },
  });
  return withAdded(project, [dataset], [chart]);
}
