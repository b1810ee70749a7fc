import type { Analysis } from '@shared/results/analysis';
import type { ImportPlan, PlanTrial } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import { withoutOptionNames } from '@shared/schema/import-options';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { findColumn, type Table } from '@shared/table';
import { counted } from '@shared/phrases';
import { analyse } from '../engine/charts/analyse';
import { orderWarnings } from '../engine/charts/order-warnings';
import { newChart, withAdded } from './create';
import { freeName, manyCharts } from './many-charts';
import { guessRoles } from '../import/guess-roles';
import { seriesColumns } from '../import/series-columns';
import { filledCharts, resultsOfBlocks, splitsWithin } from './block-results';
import { mixedSeriesWarnings } from './mixed-series';
import { nameOnSheet } from './chart-names';
import { labColumns } from './lab-columns';
import { asLabControl } from './lab-controls';
import { withImportedTargets } from './targets/import-targets';

const MOST_SPLITS = 4;

/** The columns that part the results into series, where their headings do not say so. */
function splitsByEvidence(table: Table, [name]: string[], known: string[]): string[] {
  const results = name === undefined ? undefined : findColumn(table, name);
  if (results?.type !== 'number') return [];
  const found = seriesColumns(table, results).filter(({ isSure }) => isSure);
  return found.length > known.length ? found.map(({ column }) => column.name) : [];
}

/** `blockColumn` names each row's block, if several were read to be charted one each. */
export function guessPlan(table: Table, blockColumn?: string): ImportPlan {
  const guess = guessRoles(table);
  const ofBlocks = blockColumn === undefined ? [] : resultsOfBlocks(table, blockColumn);
  const separate = new Set(ofBlocks.map(String)).size > 1;
  const roles = ofBlocks.length > 0 ? { ...guess, values: [...new Set(ofBlocks.flat())] } : guess;
  const { splitBy: named, lot, holdsControls } = labColumns(table, roles.values);
  const known = blockColumn === undefined ? named : [blockColumn, ...splitsWithin(table, blockColumn, named)];
  const splitBy = [...new Set([...known, ...splitsByEvidence(table, roles.values, known)])].slice(
    0,
    MOST_SPLITS,
  );
  const subgroup = splitBy.length > 0 ? null : roles.subgroup;
  return {
    roles: { ...roles, subgroup, stage: roles.stage ?? (lot === subgroup ? null : lot) },
    separate,
    splitBy,
    labControls: holdsControls,
    takeTargets: false,
    target: null,
    sigma: null,
  };
}

function chartsOf(
  project: Project,
  dataset: Dataset,
  { roles, separate, splitBy, labControls, target, sigma }: ImportPlan,
  sheet: string | null,
): Chart[] {
  if (roles.values.length === 0) {
    throw new Refusal(
      dataset.table.columns.some(({ type }) => type === 'number')
        ? 'Tick the column that holds the results.'
        : 'There are no numbers to chart. Try another sheet, or set the header row or the range.',
    );
  }
  const request = {
    datasetId: dataset.id,
    values: roles.values,
    together: !separate,
    splitBy,
    likeChartId: null,
  };
  const combinations = manyCharts(withAdded(project, [dataset], []), request);
  const blanks = separate && splitBy.length > 0 ? filledCharts(dataset.table, combinations) : combinations;
  const taken = new Set(project.charts.map(({ name }) => name));
  const { analyte } = labColumns(dataset.table, roles.values);
  const namingSheet = analyte !== null && splitBy.includes(analyte) ? null : sheet;
  return blanks.map(({ name, settings: { data } }) => {
    const isOneColumn = data.values.length === 1;
    const grouping = isOneColumn ? {} : { subgroup: null, size: null, summary: null };
    const estimation = blanks.length > 1 || dataset.targets ? {} : { target, sigma };
    // "Rep 1, Rep 2, Rep 3" says less than the name of the file.
    const plainName = isOneColumn || splitBy.length > 0 ? name : dataset.name;
    const sheetName = namingSheet === null ? null : nameOnSheet(namingSheet, data);
    const chart = newChart({
      name: freeName(sheetName ?? plainName, taken),
      datasetId: dataset.id,
      settings: { data: { ...roles, ...grouping, values: data.values, filters: data.filters }, estimation },
    });
    return labControls ? { ...chart, settings: asLabControl(chart.settings) } : chart;
  });
}

function sizesOf({ points }: Analysis): string {
  const sizes = [...new Set(points.n)].filter((size) => size > 0).sort((a, b) => a - b);
  if (sizes.at(-1) === 1) return counted(points.count, 'single result');
  return `${counted(points.count, 'subgroup')} of ${sizes.length > 1 ? `${sizes[0]} to ${sizes.at(-1)}` : sizes[0]}`;
}

/**
 * The charts that a plan makes, and what they are in words. Refused if none of them can be drawn.
 * `sheet` is the name of the sheet or block that was read, if the file has others.
 */
export function tryPlan(
  project: Project,
  dataset: Dataset,
  plan: ImportPlan,
  sheet: string | null = null,
): PlanTrial & { charts: Chart[] } {
  const { charts, remarks } = withImportedTargets(project, dataset, chartsOf(project, dataset, plan, sheet));
  const hasOrder = ({ points }: Analysis): boolean => orderWarnings(dataset.table, points).length === 0;
  const [doubt] = mixedSeriesWarnings(dataset.table, charts[0].settings.data).map(withoutOptionNames);
  if (charts.length === 1) {
    const [{ settings }] = charts;
    const analysis = analyse(dataset.table, settings);
    const sizes = `One chart of ${sizesOf(analysis)}.`;
    return {
      charts,
      summary: [sizes, ...remarks].join(' '),
      doubt,
      isInOrder: hasOrder(analysis),
    };
  }
  let isInOrder = true;
  const problems = charts.flatMap(({ name, settings }) => {
    try {
      if (!hasOrder(analyse(dataset.table, settings))) isInOrder = false;
      return [];
    } catch (error) {
      if (error instanceof Refusal) return [`${name}: ${error.message}`];
      throw error;
    }
  });
  if (problems.length === charts.length) throw new Refusal(problems[0]);
  const caveats = problems.length > 0 ? [`${problems.length} cannot be drawn yet. ${problems[0]}`] : [];
  return {
    charts,
    summary: [`${charts.length} charts.`, ...remarks, ...caveats].join(' '),
    doubt,
    isInOrder,
  };
}
