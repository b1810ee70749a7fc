import { dataRolesSchema, type DataRoles } from '@shared/schema/chart-settings';
import { cellText, isBlankCell, type Column, type NumericColumn, type Table } from '@shared/table';
import { timeColumn } from '@shared/time-column';
import { greatest, max, range } from 'd3-array';
import { RANK, rankOf } from './layout/heading-rank';
import { repeatsSettings } from './layout/measures';
import { namesAnIdentifier } from './layout/words';
import { replicatesOf } from './replicates';
import { MEAN, RANGE, resultColumns, SAMPLE, sampleOf, SD, SIZE } from './result-columns';

/** Replicates outrank a column that is merely called a result, unless they are raw signals. */
const FOR_REPLICATES = 1.25;
const STAGE = /^(stage|phase|period|campaign|étape)$/i;
const GROUP = /^(sub-?group|group|sample|batch|lot|lote|charge|run|probe)([ _.-]*(no|nr|number|id|#)\.?)?$/i;

/** Names say most. A column of a few exact values, such as the wavelength of each analyte, is a setting whatever its name. */
function rankAmong(column: NumericColumn, results: NumericColumn[]): number {
  const rank = rankOf(column.name);
  if (rank < RANK.result && repeatsSettings(sampleOf(column))) return RANK.setting;
  const isPeakHeight = /^height\b/i.test(column.name) && results.some(({ name }) => /^area\b/i.test(name));
  return isPeakHeight ? RANK.signal : rank;
}

/** How many rows there are to a run of equal cells; an empty cell continues the run above. */
function runLength(column: Column, rowCount: number): number {
  const rows = Math.min(rowCount, SAMPLE);
  const filled = range(rows)
    .filter((row) => !isBlankCell(column, row))
    .map((row) => cellText(column, row));
  const runs = filled.filter((text, at) => text !== filled[at - 1]).length;
  return runs > 1 ? rows / runs : 0;
}

/** A first guess at what to chart. With no column of numbers, `values` is empty. */
export function guessRoles(table: Table): DataRoles {
  const results = resultColumns(table);
  const filledShare = (column: NumericColumn): number =>
    sampleOf(column).length / Math.min(table.rowCount, SAMPLE);
  const fullest = max(results, filledShare) ?? 0;
  const full = results.filter((column) => filledShare(column) >= fullest / 2).slice(0, 50);
  const groups = full.map((column) => replicatesOf(column, results, table));
  const values =
    greatest(groups, (group) => (group.length > 1 ? FOR_REPLICATES : 0) + rankAmong(group[0], results)) ?? [];
  const others = table.columns.filter((column) => !results.includes(column as NumericColumn));
  const named = (pattern: RegExp): Column | undefined => others.find(({ name }) => pattern.test(name));

  const size = named(SIZE);
  const [sd, spread] = [named(SD), named(RANGE)];
  const isSummary =
    values.length === 1 && MEAN.test(values[0].name) && size?.type === 'number' && (sd ?? spread);
  const summary = isSummary
    ? { n: size.name, sd: sd?.name ?? null, range: sd ? null : (spread?.name ?? null) }
    : null;

  const groupsRows = (column: Column): boolean => {
    const length = runLength(column, table.rowCount);
    return (
      length >= 1.5 && length <= (/group/i.test(column.name) ? SAMPLE : 12) && table.rowCount / length >= 4
    );
  };
  const subgroup =
    values.length === 1 && !summary
      ? others.find((column) => GROUP.test(column.name) && groupsRows(column))
      : undefined;
  const stage = others.find((column) => STAGE.test(column.name) && runLength(column, table.rowCount) >= 3);
  const tellsApart = (column: Column): boolean =>
    (column.type === 'text' || namesAnIdentifier(column.name)) &&
    new Set<unknown>(column.values.slice(0, SAMPLE)).size > 0.8 * Math.min(table.rowCount, SAMPLE);
  const label = subgroup ? undefined : (timeColumn(table) ?? others.find(tellsApart));
  return dataRolesSchema.parse({
    values: values.map(({ name }) => name),
    subgroup: subgroup?.name,
    label: label?.name,
    stage: stage?.name,
    summary,
  });
}
