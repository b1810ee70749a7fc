import type { Analysis } from '@shared/results/analysis';
import { rowIdAt } from '@shared/row-ids';
import { MAX_SUBGROUPS, type Estimation, type RowChoice } from '@shared/schema/chart-settings';
import { inRanges, tidyRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import type { Grouping } from './subgroup-rows';

type Spans = Pick<Grouping, 'firstRow' | 'lastRow'>;

function extend(ranges: Ranges, number: number): void {
  const open = ranges.at(-1);
  if (open && number === open[1] + 1) open[1] = number;
  else ranges.push([number, number]);
}

/** 1 for each subgroup that holds one of these rows. */
export function subgroupsHolding(table: Pick<Table, 'rowIds'>, spans: Spans, rows: Ranges): Uint8Array {
  const { firstRow, lastRow } = spans;
  const holds = new Uint8Array(firstRow.length);
  const ids = tidyRanges(rows);
  if (ids.length === 0) return holds;
  for (let index = 0; index < holds.length; index++) {
    for (let row = firstRow[index]; row <= lastRow[index] && !holds[index]; row++) {
      if (inRanges(ids, rowIdAt(table, row))) holds[index] = 1;
    }
  }
  return holds;
}

/** The rows of these subgroups. Numbers beyond the data are awaited. */
export function choiceOfSubgroups(table: Table, grouping: Grouping, subgroups: Ranges): RowChoice {
  const { firstRow, lastRow, rows: own } = grouping;
  const total = firstRow.length;
  const rows: Ranges = [];
  const awaited: Ranges = [];
  for (const [first, last] of tidyRanges(subgroups)) {
    for (let index = first - 1; index < Math.min(last, total); index++) {
      for (let row = firstRow[index]; row <= lastRow[index]; row = own.after(row)) {
        extend(rows, rowIdAt(table, row));
      }
    }
    if (last > total) awaited.push([Math.max(first - total, 1), last - total]);
  }
  return { rows: tidyRanges(rows), awaited };
}

/** The subgroup numbers that a choice of rows has now. */
function subgroupsOfChoice(table: Table, spans: Spans, { rows, awaited }: RowChoice): Ranges {
  const total = spans.firstRow.length;
  const subgroups: Ranges = [];
  if (rows.length > 0)
    subgroupsHolding(table, spans, rows).forEach((holds, index) => holds && extend(subgroups, index + 1));
  const numberOf = (ahead: number): number => Math.min(total + ahead, MAX_SUBGROUPS);
  const toCome: Ranges = awaited.map(([first, last]) => [numberOf(first), numberOf(last)]);
  return tidyRanges([...subgroups, ...toCome]);
}

export function numberedChoices(table: Table, spans: Spans, estimation: Estimation): Analysis['numbered'] {
  return {
    estimateFrom: subgroupsOfChoice(table, spans, estimation.estimateFrom),
    exclude: subgroupsOfChoice(table, spans, estimation.exclude),
  };
}

/** The choice once the last `arrived` subgroups have come, and taken the places that were waiting for them. */
export function withArrivals(
  table: Table,
  grouping: Grouping,
  choice: RowChoice,
  arrived: number,
): RowChoice {
  const known = grouping.firstRow.length - arrived;
  const waiting: Ranges = choice.awaited.map(([first, last]) => [known + first, known + last]);
  const { rows, awaited } = choiceOfSubgroups(table, grouping, waiting);
  return { rows: tidyRanges([...choice.rows, ...rows]), awaited };
}
