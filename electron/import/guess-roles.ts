import { dataRolesSchema, type DataRoles } from '@shared/schema/chart-settings';
import { cellText, isBlankCell, nameKey, type Column, type NumericColumn, type Table } from '@shared/table';
import { deviation, greatest, max, mean, range } from 'd3-array';
import { namesAnIdentifier, RESULT } from './layout/words';
import { MEAN, RANGE, resultColumns, SAMPLE, sampleOf, SD, SIZE } from './result-columns';
import { timeColumn } from './time-order';

const STAGE = /^(stage|phase|period|campaign|étape)$/i;
const GROUP = /^(sub-?group|group|sample|batch|lot|lote|charge|run|probe)([ _.-]*(no|nr|number|id|#)\.?)?$/i;
const REPLICATE_STEM =
  /^(|x|y|v|r|m|n|(rep|meas|read|obs|result|value|trial|run|sample|test|inj|det|piece|part|unit|aliquot|mess|wert|column)\p{L}*)$/u;
const PLACE =
  /\b(left|right|top|bottom|middle|cent(re|er)|front|back|start|end|am|pm|morning|noon|afternoon|evening)\b/;
const NOT_REPLICATE_STEM = /level|lvl|^l$|control|^qc|analyte|instrument|channel|line|lot/;

/** "Rep 1", "Rep 2" and "Result (2)" lose their numbers; "A" and "B" come to nothing. */
function stemOf(name: string): string {
  return nameKey(name)
    .replace(PLACE, '')
    .trim()
    .replace(/\s*[([][^\d)\]]*[)\]]$/, '')
    .replace(
      /[\s_.#-]*(\(\d+\)|\d+|(?<!\p{L})(\p{L}|i{2,3}|iv))$|^(\d+(st|nd|rd|th|\.)|first|second|third)\s*/u,
      '',
    );
}

/** Replicates agree within their scatter; different analytes and levels do not. */
function agree(a: NumericColumn, b: NumericColumn, within: number): boolean {
  const [first, second] = [sampleOf(a), sampleOf(b)];
  const [scatterA, scatterB] = [deviation(first) ?? 0, deviation(second) ?? 0];
  if (first.length < 3 || second.length < 3) return true;
  return Math.abs((mean(first) ?? 0) - (mean(second) ?? 0)) <= within * Math.min(scatterA, scatterB);
}

function replicatesOf(first: NumericColumn, results: NumericColumn[], table: Table): NumericColumn[] {
  const stem = stemOf(first.name);
  if (NOT_REPLICATE_STEM.test(stem) && !/\brep/.test(stem)) return [first];
  const alike = results.filter((column) => stemOf(column.name) === stem && column.unit === first.unit);
  const span = table.columns.slice(
    table.columns.indexOf(alike[0]),
    table.columns.indexOf(alike[alike.length - 1]),
  );
  // A second column of dates begins a second table.
  if (span.some(({ type }) => type === 'date')) return [first];
  const saysSo = stem !== '' && stem !== 'column' && REPLICATE_STEM.test(stem.split(' ').at(-1) ?? '');
  const allConstant = alike.every((column) => !deviation(sampleOf(column)));
  return allConstant || alike.every((column) => agree(first, column, saysSo ? 10 : 3)) ? alike : [first];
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
    greatest(groups, (group) => (group.length > 1 ? 2 : 0) + (RESULT.test(group[0].name) ? 1 : 0)) ?? [];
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
