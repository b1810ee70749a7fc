import type { Analysis } from '@shared/results/analysis';
import type { ImportPlan } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { type Table } from '@shared/table';
import { counted } from '@shared/phrases';
import { analyse } from '../engine/charts/analyse';
import { newChart, withAdded } from './create';
import { freeName, manyCharts } from './many-charts';
import { guessRoles } from '../import/guess-roles';
import { nameOnSheet } from './chart-names';
import { labColumns } from './lab-columns';
import { asLabControl } from './lab-controls';

export function guessPlan(table: Table): ImportPlan {
  const roles = guessRoles(table);
  const { splitBy, lot, holdsControls } = labColumns(table, roles.values);
  const subgroup = splitBy.length > 0 ? null : roles.subgroup;
  return {
    roles: { ...roles, subgroup, stage: roles.stage ?? (lot === subgroup ? null : lot) },
    separate: false,
    splitBy,
    labControls: holdsControls,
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
  const blanks = manyCharts(withAdded(project, [dataset], []), request);
  const taken = new Set(project.charts.map(({ name }) => name));
  const { analyte } = labColumns(dataset.table, roles.values);
  const namingSheet = analyte !== null && splitBy.includes(analyte) ? null : sheet;
  return blanks.map(({ name, settings: { data } }) => {
    const isOneColumn = data.values.length === 1;
    const grouping = isOneColumn ? {} : { subgroup: null, size: null, summary: null };
    const estimation = blanks.length > 1 ? {} : { target, sigma };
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
 * `sheet` is the name of the sheet that was read, if the workbook has others.
 */
export function tryPlan(
  project: Project,
  dataset: Dataset,
  plan: ImportPlan,
  sheet: string | null = null,
): { charts: Chart[]; summary: string } {
  const charts = chartsOf(project, dataset, plan, sheet);
  if (charts.length === 1)
    return { charts, summary: `One chart of ${sizesOf(analyse(dataset.table, charts[0].settings))}.` };
  const problems = charts.flatMap(({ name, settings }) => {
    try {
      analyse(dataset.table, settings);
      return [];
    } catch (error) {
      if (error instanceof Refusal) return [`${name}: ${error.message}`];
      throw error;
    }
  });
  if (problems.length === charts.length) throw new Refusal(problems[0]);
  const caveat = problems.length > 0 ? ` ${problems.length} cannot be drawn yet. ${problems[0]}` : '';
  return { charts, summary: `${charts.length} charts.${caveat}` };
}
