import { processRecipeSchema } from '@shared/ipc/design-channels';
import { today } from '@shared/results/period';
import type { Project } from '@shared/schema/project';
import { MS_PER_DAY, type Column, type NumericColumn, type Table } from '@shared/table';
import { range } from 'd3-array';
import { randomLcg, randomNormal, randomPoisson } from 'd3-random';
import { emptyProject, newChart, newDataset, withAdded } from '../project/create';
import { clinicalProject } from './clinical-example';
import { RICH_FORMAT } from './rich-format';
import { withSimulatedProcess } from './simulated-process';

export interface Example {
  id: string;
  name: string;
  detail: string;
  create: () => Project;
}

type ChartInput = Omit<Parameters<typeof newChart>[0], 'datasetId'>;

const TARGET = 67;
const SIGMA = 8;
const USUAL_COLONIES = 4;
const RAISED_COLONIES = 7;
const SEED = 12;
/** Gives the usual order: the CUSUM signals first, the EWMA just after, and the Shewhart chart much later. */
const TYPICAL_DRIFT_SEED = 22;
const WEIGHTS = ['Weight 1', 'Weight 2', 'Weight 3', 'Weight 4', 'Weight 5'];

function numeric(name: string, type: NumericColumn['type'], values: number[]): NumericColumn {
  return { name, type, values: Float64Array.from(values), unread: new Map() };
}

/** Five weights a day, to one decimal, about the mean that `meanAt` gives for each subgroup. */
function weights(count: number, meanAt: (subgroup: number) => number, extra: Column[] = []): Table {
  const noise = randomNormal.source(randomLcg(SEED))(0, SIGMA);
  const rows = Array.from({ length: count }, (_, row) =>
    WEIGHTS.map(() => Math.round((meanAt(row + 1) + noise()) * 10) / 10),
  );
  const days = rows.map((_, row) => Date.UTC(2025, 0, 6) + row * MS_PER_DAY);
  const results = WEIGHTS.map((name, position) =>
    numeric(
      name,
      'number',
      rows.map((row) => row[position]),
    ),
  );
  const columns = [
    numeric('Date', 'date', days),
    ...results.map((column) => ({ ...column, unit: 'g' })),
    ...extra,
  ];
  return { columns, rowCount: count, sourceRows: new Uint32Array(count) };
}

/** In control up to subgroup 110; the mean then climbs to 70 by subgroup 120. */
export function fillWeights(count: number): Table {
  return weights(count, (subgroup) => TARGET + 3 * Math.min(1, Math.max(0, (subgroup - 110) / 10)));
}

function stagedWeights(): Table {
  const values = Array.from({ length: 80 }, (_, row) => (row < 35 ? 'Old nozzle' : 'New nozzle'));
  const meanAt = (subgroup: number): number => (subgroup <= 35 ? TARGET : subgroup <= 68 ? 74 : 68);
  return weights(values.length, meanAt, [{ name: 'Nozzle', type: 'text', values }]);
}

/** One plate a day. The rate rises after day 45. */
function colonyCounts(): Table {
  const colonies = randomPoisson.source(randomLcg(SEED));
  const days = range(60);
  const counts = days.map((day) => colonies(day < 45 ? USUAL_COLONIES : RAISED_COLONIES)());
  const columns = [
    numeric(
      'Date',
      'date',
      days.map((day) => Date.UTC(2025, 0, 6) + day * MS_PER_DAY),
    ),
    { ...numeric('Colonies', 'number', counts), unit: 'CFU' },
  ];
  return { columns, rowCount: days.length, sourceRows: new Uint32Array(days.length) };
}

function projectOf(table: Table, chart: ChartInput): Project {
  const dataset = newDataset(chart.name, table);
  return withAdded(emptyProject(), [dataset], [newChart({ ...chart, datasetId: dataset.id })]);
}

const data = { values: WEIGHTS, label: 'Date' };
const fillChart = {
  name: 'Fill weight',
  settings: { data, estimation: { target: TARGET, sigma: SIGMA } },
};

export const EXAMPLES: Example[] = [
  {
    id: 'in-control',
    name: 'A process in control',
    detail: '50 subgroups of 5, at target 67 and sigma 8',
    create: () => projectOf(fillWeights(50), fillChart),
  },
  {
    id: 'small-shift',
    name: 'A small shift',
    detail: 'The same continued to 150; the mean moves to 70',
    create: () => projectOf(fillWeights(150), fillChart),
  },
  {
    id: 'formatted',
    name: 'A fully formatted chart',
    detail: 'The small shift again, dressed for a report',
    create: () => projectOf(fillWeights(150), { ...fillChart, format: RICH_FORMAT }),
  },
  {
    id: 'stages',
    name: 'Two stages',
    detail: 'A new nozzle, with its own target and sigma',
    create: () =>
      projectOf(stagedWeights(), {
        name: 'Fill weight by nozzle',
        settings: { data: { ...data, stage: 'Nozzle' }, estimation: { estimateFrom: { rows: [[0, 59]] } } },
      }),
  },
  {
    id: 'clinical',
    name: 'A clinical lab’s controls',
    detail: '12 analytes at 2 levels and 2 lots, with a run rejected today',
    create: () => clinicalProject(today()),
  },
  {
    id: 'counts',
    name: 'Colony counts',
    detail: 'Settle plates on a Poisson CUSUM; the rate rises from 4 to 7',
    create: () =>
      projectOf(colonyCounts(), {
        name: 'Settle plate',
        settings: {
          data: { values: ['Colonies'], label: 'Date' },
          estimation: { target: USUAL_COLONIES },
          scheme: { kind: 'poisson', sides: 'upper', detect: RAISED_COLONIES, h: 8 },
          companions: ['c'],
        },
      }),
  },
  {
    id: 'simulated',
    name: 'Three charts, one drift',
    detail: 'CUSUM, EWMA and Shewhart as the mean climbs by steps',
    create: () =>
      withSimulatedProcess(emptyProject(), processRecipeSchema.parse({ seed: TYPICAL_DRIFT_SEED })),
  },
];
