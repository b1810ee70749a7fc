import { Refusal } from '@shared/refusal';
import type { DataRoles, SubgroupRanges } from '@shared/schema/chart-settings';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { tidyRanges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { bisectRight } from 'd3-array';
import { subgroupRows } from '../engine/charts/subgroup-rows';
import { byId, replacing } from './create';

type Grouping = ReturnType<typeof subgroupRows>;

/** Null where the chart's columns do not fit the table. */
function grouping(table: Table, data: DataRoles): Grouping | null {
  try {
    return subgroupRows(table, data);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/** The number of the subgroup that holds a row, or 0. */
function subgroupAt({ firstRow, lastRow }: Grouping, row: number): number {
  const subgroup = bisectRight(firstRow, row);
  return subgroup > 0 && row <= lastRow[subgroup - 1] ? subgroup : 0;
}

/** Where a subgroup's rows went: to its middle survivor, or −1 if none is left. */
function survivor({ firstRow, lastRow }: Grouping, subgroup: number, newRowOf: Int32Array): number {
  const first = firstRow[subgroup - 1];
  const last = lastRow[subgroup - 1];
  const middle = (first + last) >> 1;
  for (let row = middle; row <= last; row++) if (newRowOf[row] >= 0) return newRowOf[row];
  for (let row = middle - 1; row >= first; row--) if (newRowOf[row] >= 0) return newRowOf[row];
  return -1;
}

function followRanges(
  ranges: SubgroupRanges,
  before: Grouping,
  after: Grouping,
  newRowOf: Int32Array,
): SubgroupRanges {
  const known = before.firstRow.length;
  const moved: SubgroupRanges = [];
  for (const [first, last] of ranges) {
    for (let subgroup = first; subgroup <= Math.min(last, known); subgroup++) {
      const now = subgroupAt(after, survivor(before, subgroup, newRowOf));
      const open = moved.at(-1);
      if (open && now === open[1] + 1) open[1] = now;
      else if (now > 0) moved.push([now, now]);
    }
    // "1-25" with 20 subgroups so far still waits for the other five.
    if (last > known) moved.push([Math.max(first, Math.min(known, after.firstRow.length) + 1), last]);
  }
  return tidyRanges(moved);
}

/** A stage whose first row is gone starts at the next row that is left. */
function followStageStarts(data: DataRoles, newRowOf: Int32Array): DataRoles['stageStarts'] {
  const moved = new Map<number, string>();
  for (const { row, name } of data.stageStarts.toSorted((a, b) => a.row - b.row)) {
    const next = newRowOf.subarray(row).find((newRow) => newRow >= 0);
    if (next !== undefined) moved.set(next, name);
  }
  return [...moved].map(([row, name]) => ({ row, name })).sort((a, b) => a.row - b.row);
}

function follow(chart: Chart, oldTable: Table, newTable: Table, newRowOf: Int32Array): Chart {
  const { settings } = chart;
  const { estimation, mask } = settings;
  const data = { ...settings.data, stageStarts: followStageStarts(settings.data, newRowOf) };
  const before = grouping(oldTable, settings.data);
  const after = grouping(newTable, data);

  // What hung on a row that is gone stays with the rest of its subgroup.
  const newRow = (row: number): number => {
    const subgroup = before && !(newRowOf[row] >= 0) ? subgroupAt(before, row) : 0;
    return before && subgroup > 0 ? survivor(before, subgroup, newRowOf) : (newRowOf[row] ?? -1);
  };
  const moved = <Item extends { row: number }>(items: Item[]): Item[] =>
    items.map((item) => ({ ...item, row: newRow(item.row) })).filter(({ row }) => row >= 0);
  const renumbered = (ranges: SubgroupRanges): SubgroupRanges =>
    before && after ? followRanges(ranges, before, after, newRowOf) : ranges;

  return {
    ...chart,
    notes: moved(chart.notes),
    acknowledgements: moved(chart.acknowledgements),
    settings: {
      ...settings,
      data,
      estimation: {
        ...estimation,
        estimateFrom: renumbered(estimation.estimateFrom),
        exclude: renumbered(estimation.exclude),
      },
      mask: { ...mask, origin: mask.origin && (renumbered([[mask.origin, mask.origin]])[0]?.[0] ?? null) },
      restartAfterRows: settings.restartAfterRows.map(newRow).filter((row) => row >= 0),
    },
  };
}

/**
 * Puts a changed table in the project, and moves all that its charts hang on rows along with them.
 * `newRowOf[oldRow]` is where a row went, or −1 if it is gone.
 */
export function withTable(project: Project, dataset: Dataset, newRowOf: Int32Array): Project {
  const oldTable = byId(project.datasets, dataset.id).table;
  const warnings = [...dataset.warnings];
  const charts = project.charts.map((chart) => {
    if (chart.datasetId !== dataset.id) return chart;
    const followed = follow(chart, oldTable, dataset.table, newRowOf);
    if (
      chart.settings.estimation.estimateFrom.length > 0 &&
      followed.settings.estimation.estimateFrom.length === 0
    ) {
      warnings.push(`The baseline rows of ${chart.name} are gone, so it now estimates from all subgroups.`);
    }
    return followed;
  });
  return { ...project, charts, datasets: replacing(project.datasets, { ...dataset, warnings }) };
}
