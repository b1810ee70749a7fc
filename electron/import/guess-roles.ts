import { dataRolesSchema, type DataRoles } from '@shared/schema/chart-settings';
import { cellText, isBlankCell, nameKey, type Column, type NumericColumn, type Table } from '@shared/table';
import { deviation, greatest, max, mean, min, range, sum } from 'd3-array';
import { namesAnIdentifier } from './layout/words';
import { timeColumn } from './time-order';

const SAMPLE = 500;
const STAGE = /^(stage|phase|period|campaign|étape)$/i;
const GROUP = /^(sub-?group|group|sample|batch|lot|lote|charge|run|probe)([ _.-]*(no|nr|number|id|#)\.?)?$/i;
const COUNTER =
  /^(n|size|index|idx|row|obs|observation|seq|sequence|day|week|month|year|hour|time|rep|replicate|level|shift|line|instrument|operator|analyst|position)$/i;
const REFERENCE =
  /^(target|nominal|expected|assigned|sigma|sollwert|[ul][cswa]l|spec|(upper|lower) |[+±-] ?\d ?s)/i;
const MEAN = /^(mean|average|avg|x-?bar|x̄|mittelwert|moyenne)\b/i;
const SD = /^(s|sd|std\.?|st\.? ?dev|std\.? ?dev|standard deviation)\b/i;
const SIZE = /^(n|size|count|sample size|subgroup size)$/i;
const RANGE = /^(r|range)$/i;
const DERIVED =
  /^(%? ?(rsd|cv)|median|min|max|sum|total|diff(erence)?|bias|z[- ]?score|cusum|mr|moving range)\b/i;
const RESULT =
  /^(results?|values?|measured|measurement|reading|ergebnis|messwert|wert|r[ée]sultat|valeur|resultado|valor)\b/i;
const REPLICATE_STEM =
  /^(|x|y|v|r|m|n|(rep|meas|read|obs|result|value|trial|run|sample|test|inj|det|piece|part|unit|aliquot|mess|wert|column)\p{L}*)$/u;
const PLACE =
  /\b(left|right|top|bottom|middle|cent(re|er)|front|back|start|end|am|pm|morning|noon|afternoon|evening)\b/;
const NOT_REPLICATE_STEM = /level|lvl|^l$|control|^qc|analyte|instrument|channel|line|lot/;

const sampleOf = (column: NumericColumn): number[] =>
  [...column.values.subarray(0, SAMPLE)].filter((value) => !Number.isNaN(value));

/** Whole numbers that climb by steps of one, staying put for a while or starting again. */
function counts(values: number[]): boolean {
  if (values.length < 3 || !values.every(Number.isInteger) || values.every((value) => value === values[0]))
    return false;
  const regular = values.filter(
    (value, at) => at === 0 || [0, 1].includes(value - values[at - 1]) || (value === 1 && values[0] === 1),
  );
  const climbs = values.length > 7 && values.every((value, at) => at === 0 || value > values[at - 1]);
  return regular.length === values.length || climbs;
}

function isBookkeeping(column: NumericColumn): boolean {
  const values = sampleOf(column);
  const isWhole = values.every(Number.isInteger);
  if (isWhole && (namesAnIdentifier(column.name) || COUNTER.test(column.name))) return true;
  return REFERENCE.test(column.name) || (counts(values) && !RESULT.test(column.name));
}

/** Holds the mean, range, sum or standard deviation of the columns just before it, as far as its digits show. */
function sumsUp(column: NumericColumn, before: NumericColumn[]): boolean {
  const rows = range(Math.min(column.values.length, 30)).filter((row) => !Number.isNaN(column.values[row]));
  if (before.length < 2 || rows.length < 4) return false;
  const decimals = max(rows, (row) => String(column.values[row]).split('.')[1]?.length ?? 0) ?? 0;
  const tolerance = 0.51 * 10 ** -Math.min(decimals, 8);
  const spread = (values: number[]): number => (max(values) ?? NaN) - (min(values) ?? NaN);
  const cellsOf = (row: number): number[] => before.map(({ values }) => values[row]);
  if (rows.every((row) => spread(cellsOf(row)) <= 2 * tolerance)) return false;
  return [mean, sum, deviation, spread].some((statistic: (values: number[]) => number | undefined) =>
    rows.every((row) => Math.abs((statistic(cellsOf(row)) ?? NaN) - column.values[row]) <= tolerance),
  );
}

/** The columns that could be charted, likeliest first among equals by their place. */
export function resultColumns(table: Table): NumericColumn[] {
  const numeric = table.columns.filter(
    (column): column is NumericColumn =>
      column.type === 'number' && column.values.some((value) => !Number.isNaN(value)),
  );
  const derived = [MEAN, SD, RANGE, DERIVED, ...(numeric.some(({ name }) => MEAN.test(name)) ? [SIZE] : [])];
  const isNamedDerived = ({ name }: Column): boolean => derived.some((pattern) => pattern.test(name));
  const varies = (column: NumericColumn): boolean => new Set(sampleOf(column)).size > 1;
  const measured: NumericColumn[] = [];
  for (const column of numeric.filter((each) => !isBookkeeping(each) && !isNamedDerived(each)))
    if (measured.length > 50 || !sumsUp(column, measured)) measured.push(column);
  const choices = [
    measured.filter(varies),
    numeric.filter(({ name }) => MEAN.test(name)),
    measured,
    numeric.filter((column) => !isBookkeeping(column)),
    numeric.slice(-1),
  ];
  return choices.find((columns) => columns.length > 0) ?? [];
}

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
