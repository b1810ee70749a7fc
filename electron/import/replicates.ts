import { nameKey, type NumericColumn, type Table } from '@shared/table';
import { deviation, max, mean, range } from 'd3-array';
import { decimalsOf } from './cells/figures';
import { SAMPLE, sampleOf } from './result-columns';

const REPLICATE_STEM =
  /^(x|y|v|r|m|n|(rep|meas|read|obs|result|value|trial|run|sample|test|inj|det|piece|part|unit|aliquot|mess|wert)\p{L}*)$/u;
const NOT_REPLICATE_STEM =
  /level|lvl|^l$|control|^qc|analyte|instrument|channel|line|lot|peak|ratio|wavelength|compound|element/;
const PLACE =
  /\b(left|right|top|bottom|middle|cent(re|er)|front|back|start|end|am|pm|morning|noon|afternoon|evening)\b/;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi'];
const LAST_COUNT = /[\s_.#-]*(?:[([](\d+|\p{L})[)\]]|(\d+(?:\.\d+)?)|(?<!\p{L})(\p{L}|i{2,3}|iv|vi))$/u;
const FIRST_COUNT = /^(?:(\d+)(?:st|nd|rd|th|\.)|(first|second|third|fourth|fifth))\s*/;
/** In standard deviations, how far apart the means of replicates may lie. */
const APART = { said: 10, sameName: 5, unsaid: 3 };
const FEWEST_ROWS = 4;

/** "Rep 2 (mg/L)" has the stem "rep", the count "2" and the suffix "(mg/l)". */
interface Name {
  stem: string;
  count: string;
  suffix: string;
}

function parted(name: string): Name {
  const whole = nameKey(name).replace(PLACE, '').trim();
  const suffix = /\s*[([](?!(\d+|[a-f])[)\]])[^)\]]*[)\]]$/.exec(whole)?.[0] ?? '';
  const rest = whole.slice(0, whole.length - suffix.length);
  const match = LAST_COUNT.exec(rest) ?? FIRST_COUNT.exec(rest);
  return {
    stem: rest.replace(match ? new RegExp(`${LAST_COUNT.source}|${FIRST_COUNT.source}`, 'u') : '', ''),
    count: match?.slice(1).find(Boolean) ?? '',
    suffix: suffix.trim(),
  };
}

const lastWordOfStem = (name: string): string => parted(name).stem.split(/[ _]/).at(-1) ?? '';

/** "Rep 2" and "Result B" say that they are replicates. */
function namesReplicate(name: string): boolean {
  return REPLICATE_STEM.test(lastWordOfStem(name));
}

/** In "Aflatoxin B2", unlike "Weight 2" or a bare "B", what looks like a count may be part of a name. */
export function mayNameSubstance(name: string): boolean {
  return lastWordOfStem(name).length === 1 && !namesReplicate(name);
}

/** The heading as the file has it, before a second of the same name became "Result (2)". */
function writtenName({ name }: NumericColumn, table: Table): string {
  const base = name.replace(/ \(\d+\)$/, '');
  return nameKey(table.columns.some((other) => nameKey(other.name) === nameKey(base)) ? base : name);
}

/** 1, 2, 3 and A, B, C count replicates; 260 and 280, or C and N, name different things. */
function countsFromOne(counts: string[]): boolean {
  const written = counts.filter(Boolean);
  const isRoman = written.every((count) => ROMAN.includes(count));
  const placeOf = (count: string): number => {
    if (/^\d/.test(count)) return Number(count);
    if (count.length === 1 && !isRoman) return count.charCodeAt(0) - 'a'.charCodeAt(0) + 1;
    return (isRoman ? ROMAN : ORDINALS).indexOf(count) + 1;
  };
  const places = written.map(placeOf);
  const first = written.length < counts.length ? 2 : 1;
  // One of them may be empty, or a copy.
  return places.length === 0 || (Math.min(...places) <= first && Math.max(...places) <= counts.length + 1);
}

function pairsOf(a: NumericColumn, b: NumericColumn): [number, number][] {
  return range(Math.min(a.values.length, SAMPLE))
    .map((row): [number, number] => [a.values[row], b.values[row]])
    .filter(([x, y]) => !Number.isNaN(x + y));
}

/** The same numbers, perhaps rounded or corrected here and there, or the same in proportion. */
function isCopy(a: NumericColumn, b: NumericColumn): boolean {
  const pairs = pairsOf(a, b);
  const distinct = new Set(pairs.map(([x]) => x)).size;
  if (pairs.length < FEWEST_ROWS || distinct < 2) return false;
  const [first, second] = [0, 1].map((side) => max(pairs, (pair) => decimalsOf(pair[side])) ?? 0);
  const rounding = first === second ? 0 : 0.501 * 10 ** -Math.min(first, second);
  const same = pairs.filter(([x, y]) => Math.abs(x - y) <= rounding).length;
  // Coarse results are often equal by chance.
  return same >= (distinct > 5 ? 0.85 : 1) * pairs.length;
}

/** Replicates agree within their scatter; different analytes and levels do not. */
function agree(a: NumericColumn, b: NumericColumn, within: number): boolean {
  const [first, second] = [sampleOf(a), sampleOf(b)];
  if (first.length < 3 || second.length < 3) return true;
  const [scatterA, scatterB] = [deviation(first) ?? 0, deviation(second) ?? 0];
  const apart = Math.abs((mean(first) ?? 0) - (mean(second) ?? 0));
  if (apart > within * Math.min(scatterA, scatterB)) return false;
  // Quantities that rise and fall together keep their distance, however much they scatter.
  const differences = pairsOf(a, b).map(([x, y]) => x - y);
  return (
    differences.length < FEWEST_ROWS ||
    Math.abs(mean(differences) ?? 0) <= within * (deviation(differences) ?? 0)
  );
}

/** The columns of `results` that hold the same measurement as `first`, made again; it is one of them. */
export function replicatesOf(first: NumericColumn, results: NumericColumn[], table: Table): NumericColumn[] {
  const nameOf = (column: NumericColumn): Name => parted(writtenName(column, table));
  const { stem, suffix } = nameOf(first);
  const inUnit = results.filter(({ unit }) => unit === first.unit);
  const sameName = inUnit.filter((column) => writtenName(column, table) === writtenName(first, table));
  const sameStem = inUnit.filter(
    (column) => nameOf(column).stem === stem && nameOf(column).suffix === suffix,
  );
  const saysSo = namesReplicate(writtenName(first, table));
  const isCounted =
    (!NOT_REPLICATE_STEM.test(stem) || /\brep/.test(stem)) &&
    (stem === 'column' ||
      /\brep/.test(stem) ||
      countsFromOne(sameStem.map((column) => nameOf(column).count)));
  const alike = isCounted ? sameStem : sameName;
  const span = table.columns.slice(
    table.columns.indexOf(alike[0]),
    table.columns.indexOf(alike[alike.length - 1]),
  );
  // A second column of dates begins a second table.
  if (span.some(({ type }) => type === 'date')) return [first];
  const originals = alike.filter(
    (column, at) => !alike.slice(0, at).some((earlier) => isCopy(earlier, column)),
  );
  const within = saysSo ? APART.said : alike.length === sameName.length ? APART.sameName : APART.unsaid;
  const allConstant = alike.every((column) => !deviation(sampleOf(column)));
  return allConstant || originals.every((column) => agree(first, column, within)) ? originals : [first];
}
