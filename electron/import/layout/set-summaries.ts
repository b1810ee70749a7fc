// Finds summary rows by what they hold: the count, mean or spread of the rows next to them.
import { max } from 'd3-array';
import { isValue } from '../cells/cell';
import type { CellColumn } from '../cells/cell-column';
import { decimalsAt, figureAt, figuresIn } from '../cells/figures';
import type { Grid } from '../grid';
import { counts } from './measures';
import { habitsOf } from './rows';
import { mayMean, restatements, type Restatement, type Statistic } from './statistics';
import { isSummaryWord, mayBeAName } from './words';

export interface Summaries {
  /** Named as a summary, and borne out by their figures. */
  named: number[];
  /** Known by their figures alone. */
  inferred: number[];
  /** Perhaps summaries, but kept. */
  doubtful: number[];
}

/** The rows that share one label, such as "Mean", in one column. */
interface Tally {
  label: string;
  rows: number[];
  misses: number;
  /** For each row that matches, the chance that a result would match as closely. */
  chances: Map<number, number>;
  /** How many sets it sums up. */
  sets: Set<number>;
  /** The chance of all those matches for which another analyte is no explanation. */
  telling: number;
}

const JUDGED_ROWS = 5000;
const MOST_COLUMNS = 8;
const MOST_REPLICATES = 12;
const MOST_TRIALS = 200;
/** A label that misses this much more often than it matches is that of results. */
const GIVE_UP = 3;
/** No more summaries than this follow each other under one label, or none. */
const MOST_ALIKE = 4;
const CHANCE = { unlabelled: 1e-5, beyondDoubt: 1e-3, named: 0.05, besideSummary: 0.1, notable: 0.02 };
const VALUE = '9';
/** One analyte may equal another, or be the sum or difference of others. */
const MAY_BE_RESULTS: Statistic[] = ['min', 'max', 'median', 'sum', 'range'];
const LONGEST_CLOSE = 8;

const stemOf = (text: string): string =>
  text
    .replace(/[\d\s_:()[\]-]+/g, ' ')
    .trim()
    .toLowerCase();

/**
 * "CTRL-1" and "CTRL-2" have one label. Among them that of "CTRL-1 Mean" is "mean", but "Platelet count" and
 * "mean of two" are labels as they stand.
 */
function labelOf(text: string, stems: Set<string>): string {
  if (isSummaryWord(text)) return text.toLowerCase();
  const words = stemOf(text).split(' ');
  const [first, last] = [words[0], words[words.length - 1]];
  const sumsUp = (word: string, name: string[]): boolean =>
    word.length > 1 && stems.has(name.join(' ')) && isSummaryWord(word);
  if (sumsUp(last, words.slice(0, -1))) return last;
  return sumsUp(first, words.slice(1)) ? first : text.replace(/\d+/g, '').toLowerCase();
}

function labeller(column: CellColumn, rows: number[]): (row: number) => string {
  const texts = new Set(rows.filter((row) => column.kind(row) !== 'blank').map((row) => column.text(row)));
  // "QC1_r2" is a replicate of "QC1".
  const stems = new Set(
    [...texts].flatMap((text) => [text, text.replace(/(?<=\d)[\s_-]+\p{L}+ ?\d+$/u, '')]).map(stemOf),
  );
  const labels: string[] = [];
  return (row) => {
    const kind = column.kind(row);
    if (kind === 'blank') return '';
    return isValue(kind) ? VALUE : (labels[column.values[row]] ??= labelOf(column.text(row), stems));
  };
}

/** Weighs a row against all of a set, or else against its last few rows, as results with no summary may precede them. */
function weigh(
  measured: CellColumn[],
  row: number,
  set: number[],
  mayBeShorter: boolean,
): Restatement[] | null {
  const against = (rows: number[]): Restatement[] | null =>
    restatements(
      measured.map((column) => ({
        set: figuresIn(column, rows),
        stated: figureAt(column, row),
        setStep: 10 ** -(max(rows.slice(-MOST_REPLICATES), (each) => decimalsAt(column, each)) ?? 0),
        statedStep: 10 ** -decimalsAt(column, row),
      })),
    );
  const whole = against(set);
  if (whole?.length !== 0 || !mayBeShorter) return whole;
  const tries = Math.min(set.length - 1, MOST_REPLICATES) - 1;
  for (let size = tries + 1; size >= 2; size--) {
    const found = against(set.slice(-size));
    if (found?.length)
      return found.map(({ statistic, chance }) => ({
        statistic,
        chance: Math.min(1, chance * tries * tries),
      }));
  }
  return [];
}

/** Goes through the rows, trying each one with an unusual label against the results since the last summary. */
function tallyLabels(
  rows: number[],
  labelAt: (row: number) => string,
  measured: CellColumn[],
  extras: Set<number>,
): Tally[] {
  const usual = new Set([labelAt(rows[0])]);
  const tallies = new Map<string, Tally>();
  let set: number[] = [];
  const stated = new Set<Statistic>();
  let isSummedUp = false;
  let run = 0;
  for (const [at, row] of rows.entries()) {
    const label = labelAt(row);
    let isSummary = extras.has(row);
    run = at > 0 && label === labelAt(rows[at - 1]) ? run + 1 : 1;
    if (!isSummary && !usual.has(label)) {
      const tally: Tally = tallies.get(label) ?? {
        label,
        rows: [],
        misses: 0,
        chances: new Map(),
        sets: new Set(),
        telling: 1,
      };
      tallies.set(label, tally);
      tally.rows.push(row);
      const mayBeShorter = isSummaryWord(label) || tally.rows.length > 1;
      const found = tally.chances.size < MOST_TRIALS ? weigh(measured, row, set, mayBeShorter) : null;
      // No set has two means.
      const match = found?.find(({ statistic }) => !stated.has(statistic) && mayMean(label, statistic));
      if (match) {
        stated.add(match.statistic);
        tally.chances.set(row, match.chance);
        tally.sets.add(set[0]);
        tally.telling *=
          found?.find(({ statistic }) => label === '' || !MAY_BE_RESULTS.includes(statistic))?.chance ?? 1;
      } else if (found) tally.misses++;
      // Names that all differ are no labels.
      if (tallies.size > MOST_TRIALS) return [];
      isSummary = isSummaryWord(label) || match !== undefined || tally.chances.size >= MOST_TRIALS;
      const isOfResults = tally.misses - tally.chances.size >= GIVE_UP && !isSummaryWord(label);
      if (isOfResults || run > MOST_ALIKE) usual.add(label);
    }
    if (!isSummary && isSummedUp) {
      set = [];
      stated.clear();
    }
    if (!isSummary) set.push(row);
    isSummedUp = isSummary;
  }
  return [...tallies.values()].filter(({ label }) => !usual.has(label) && label !== VALUE);
}

/** The columns of results, and those that may label a row. */
function columnsByUse(
  grid: Grid,
  rows: number[],
  columns: number[],
): Record<'measured' | 'labels' | 'dates', CellColumn[]> {
  const habits = habitsOf(grid, rows);
  const sample = rows.slice(0, MOST_TRIALS);
  const cellsOf = (chosen: number[]): CellColumn[] =>
    chosen.slice(0, MOST_COLUMNS).map((column) => grid.columns[column]);
  const figures = (column: number): number[] => figuresIn(grid.columns[column], sample);
  const numbers = columns.filter((column) => habits[column].kind === 'number').slice(0, 4 * MOST_COLUMNS);
  const inDecimals = numbers.filter((column) => figures(column).some((value) => value % 1 !== 0));
  const measured = inDecimals.length > 0 ? inDecimals : numbers.filter((column) => !counts(figures(column)));
  return {
    measured: cellsOf(measured),
    labels: cellsOf(
      columns.filter((column) => !measured.includes(column) && habits[column].kind !== 'blank'),
    ),
    dates: cellsOf(columns.filter((column) => habits[column].kind === 'date')),
  };
}

const productOf = (chances: Iterable<number>): number =>
  [...chances].reduce((product, each) => product * each, 1);

/** `isRemark`: it stands in a column that the results leave empty, where "mean" may say how one was obtained. */
function isNamedSummary({ label, chances, misses }: Tally, isRemark: boolean): boolean {
  if (!isSummaryWord(label) || chances.size === 0 || chances.size < misses) return false;
  // Any result may be the highest so far, and Max may be the analyst.
  const most = isRemark || /^(max|min)$/.test(label) ? CHANCE.beyondDoubt : CHANCE.named;
  return (!isRemark && !mayBeAName(label)) || productOf(chances.values()) < most;
}

function recursAsSummary({ sets, chances, misses, telling }: Tally, rivals: number): boolean {
  return sets.size > 1 && chances.size >= 4 * misses && telling * rivals < CHANCE.beyondDoubt;
}

/** The chance that mere results would each restate another statistic of the set; 1 if any does not. */
function chanceOfRestating(measured: CellColumn[], rows: number[], set: number[]): number {
  const stated = new Set<Statistic>();
  let chance = 1;
  for (const row of rows) {
    const match = weigh(measured, row, set, false)?.find(({ statistic }) => !stated.has(statistic));
    if (!match) return 1;
    stated.add(match.statistic);
    chance *= match.chance;
  }
  return chance;
}

/** Looks for summaries that follow their results, in the order in which the rows are given. */
class SummaryFinder {
  readonly found: Summaries = { named: [], inferred: [], doubtful: [] };
  private readonly gone: Set<number>;
  /** The rows that are weighed. What they show of a label holds for the rest. */
  private readonly rows: number[];
  private readonly dates: CellColumn[];

  constructor(
    grid: Grid,
    private readonly all: number[],
    columns: number[],
    extras: Set<number>,
  ) {
    const first = all.findIndex((row) => !extras.has(row));
    this.rows = all.slice(first, first + JUDGED_ROWS);
    this.gone = new Set(extras);
    const { measured, labels, dates } = columnsByUse(grid, this.kept(this.rows), columns);
    this.dates = dates;
    const reachesEnd = this.rows.at(-1) === all.at(-1);
    for (const column of measured.length > 0 ? labels : []) {
      const labelAt = labeller(column, this.rows.slice(0, MOST_TRIALS));
      const usual = labelAt(this.rows[0]);
      if (this.rows.every((row) => labelAt(row) === usual)) continue;
      const tallies = tallyLabels(this.rows, labelAt, measured, this.gone);
      this.judgeLabels(tallies, labelAt);
      if (reachesEnd) this.judgeLastRows(tallies, labelAt(this.rows[0]) === '');
    }
    if (reachesEnd) this.judgeUnlabelled(measured, labels);
    this.found.doubtful = this.kept([...new Set(this.found.doubtful)]);
  }

  private kept(rows: number[]): number[] {
    return rows.filter((row) => !this.gone.has(row));
  }

  private leaveOut(rows: number[], as: 'named' | 'inferred'): void {
    for (const row of this.kept(rows)) {
      this.found[as].push(row);
      this.gone.add(row);
    }
  }

  private isDated(row: number): boolean {
    return this.dates.some((cells) => cells.kind(row) === 'date');
  }

  private isBesideSummary(row: number): boolean {
    const place = this.rows.indexOf(row);
    return this.gone.has(this.rows[place - 1]) || this.gone.has(this.rows[place + 1]);
  }

  private judgeLabels(tallies: Tally[], labelAt: (row: number) => string): void {
    const rowsOf = ({ label }: Tally): number[] => this.all.filter((row) => labelAt(row) === label);
    const usual = labelAt(this.rows[0]);
    for (const tally of tallies) {
      if (isNamedSummary(tally, usual === '')) this.leaveOut(rowsOf(tally), 'named');
      else if (recursAsSummary(tally, tallies.length)) this.leaveOut(rowsOf(tally), 'inferred');
    }
    // What is left: statistics that are not worked out here, or not from the results that are shown.
    for (const tally of tallies.filter(({ label }) => isSummaryWord(label))) {
      const isPlain = !mayBeAName(tally.label);
      const standsForNumber = isPlain && usual === VALUE;
      const isAmongSummaries =
        ((isPlain && usual !== '') || tally.rows.length > 1 || tally.chances.size > 0) &&
        tally.rows.every((row) => this.isBesideSummary(row));
      if (standsForNumber || isAmongSummaries) this.leaveOut(rowsOf(tally), 'named');
      else if (isPlain && (usual !== '' || tally.chances.size > 0)) this.found.doubtful.push(...tally.rows);
    }
  }

  /** Unknown labels that stand once count only at the end of the table, and are weighed together. */
  private judgeLastRows(tallies: Tally[], holdsRemarks: boolean): void {
    const chances = new Map(
      tallies
        .filter(({ misses, sets }) => misses === 0 && sets.size === 1)
        .flatMap((tally) => [...tally.chances]),
    );
    if (!holdsRemarks) this.doubtUnderSummaries(tallies);
    const results = this.kept(this.rows);
    const last = results.slice(results.findLastIndex((row) => !chances.has(row)) + 1);
    if (last.length === 0 || results.length - last.length <= 2) return;
    const rivals = tallies.filter(({ misses }) => misses > 0).length + 1;
    const chance = productOf(last.map((row) => chances.get(row) ?? 1)) * rivals;
    const looksLikeResult = holdsRemarks || last.some((row) => this.isDated(row));
    // Where many labels differ, one more that does says nothing.
    const isInFooter = rivals <= 2 && (last.length > 1 || this.isBesideSummary(last[0]));
    if (chance < (isInFooter && !looksLikeResult ? CHANCE.besideSummary : CHANCE.beyondDoubt))
      this.leaveOut(last, 'inferred');
    else if (chance < CHANCE.notable && !looksLikeResult) this.found.doubtful.push(...last);
  }

  /** "Certified" and "Recovery", under the mean. */
  private doubtUnderSummaries(tallies: Tally[]): void {
    const last = this.rows.slice(this.rows.findLastIndex((row) => this.gone.has(row)) + 1);
    const single = new Set(tallies.flatMap(({ rows }) => (rows.length === 1 ? rows : [])));
    if (last.length <= LONGEST_CLOSE && last.every((row) => single.has(row) && !this.isDated(row)))
      this.found.doubtful.push(...last);
  }

  /** The last rows of a table that has no labels, or none for them. */
  private judgeUnlabelled(measured: CellColumn[], labels: CellColumn[]): void {
    const results = this.kept(this.rows);
    const isUnlabelled = (row: number): boolean =>
      !this.isDated(row) &&
      (labels.every((cells) => cells.text(row) === cells.text(results[0])) ||
        labels.some((cells) => cells.kind(row) === 'blank' && cells.kind(results[0]) !== 'blank'));
    for (let size = Math.min(LONGEST_CLOSE, Math.floor(results.length / 2)); size > 0; size--) {
      const last = results.slice(-size);
      if (!last.every(isUnlabelled)) continue;
      const chance = chanceOfRestating(measured, last, results.slice(0, -size));
      if (size > 1 && chance < CHANCE.unlabelled) return this.leaveOut(last, 'inferred');
      if (chance < CHANCE.beyondDoubt) this.found.doubtful.push(...last);
    }
  }
}

/** `extras` are the rows that are already known to be no results. */
export function findSummaries(grid: Grid, rows: number[], columns: number[], extras: Set<number>): Summaries {
  const leavesOut = ({ named, inferred }: Summaries): boolean => named.length + inferred.length > 0;
  const after = new SummaryFinder(grid, rows, columns, extras).found;
  if (leavesOut(after) || rows.length > JUDGED_ROWS) return after;
  const before = new SummaryFinder(grid, rows.toReversed(), columns, extras).found;
  return leavesOut(before) ? before : after;
}
