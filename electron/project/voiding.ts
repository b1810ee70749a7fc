import { randomUUID } from 'node:crypto';
import type { SubgroupResult } from '@shared/ipc/signal-channels';
import { Refusal } from '@shared/refusal';
import { rowIdAt } from '@shared/row-ids';
import { counted } from '@shared/phrases';
import { MAX_VOIDS, type ChartSettings, type DataRoles, type VoidMark } from '@shared/schema/chart-settings';
import { tidyRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { range } from 'd3-array';
import { numberColumn } from '../engine/charts/columns';
import { subgroupRows } from '../engine/charts/subgroup-rows';
import { withoutVoid } from '../engine/charts/void-results';
import { signature } from './signature';

/** The results of these subgroups that are not void yet. */
export function resultsOfSubgroups(table: Table, roles: DataRoles, subgroups: Ranges): SubgroupResult[] {
  const { firstRow, lastRow, rows } = subgroupRows(table, roles);
  const beyond = subgroups.find(([, last]) => last > firstRow.length);
  if (beyond) {
    throw new Refusal(
      `Subgroup ${beyond[1]} cannot be made void: the data ends at subgroup ${firstRow.length}.`,
    );
  }
  const named = roles.values.map((name) => numberColumn(table, name));
  const { columns } = withoutVoid(table, named, roles.voids);
  return subgroups
    .flatMap(([first, last]) => range(firstRow[first - 1], lastRow[last - 1] + 1))
    .filter((row) => rows.has(row))
    .flatMap((row) =>
      columns.map(({ name, values }) => ({
        row: rowIdAt(table, row),
        column: name,
        value: values[row],
      })),
    )
    .filter(({ value }) => !Number.isNaN(value));
}

export function withVoid(
  settings: ChartSettings,
  cells: Pick<VoidMark, 'row' | 'column'>[],
  reason: string,
): ChartSettings {
  if (reason.trim() === '') throw new Refusal('Give the reason why the result is void.');
  const signed = { reason: reason.trim(), ...signature() };
  const marks = cells.map(({ row, column }) => ({ id: randomUUID(), row, column, ...signed }));
  const voids = [...settings.data.voids, ...marks];
  if (voids.length > MAX_VOIDS)
    throw new Refusal(`A chart can have at most ${counted(MAX_VOIDS, 'void result')}.`);
  return { ...settings, data: { ...settings.data, voids } };
}

/** Each result is marked, so that one that joins the subgroup later, or after regrouping, is not void. */
export function withVoidSubgroups(
  table: Table,
  settings: ChartSettings,
  subgroups: Ranges,
  reason: string,
): ChartSettings {
  return withVoid(settings, resultsOfSubgroups(table, settings.data, tidyRanges(subgroups)), reason);
}
