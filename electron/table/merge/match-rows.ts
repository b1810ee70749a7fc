import { group, range } from 'd3-array';

/** A table as text, a list to a column. Both tables of a comparison have the same columns. */
export type Cells = string[][];

export interface Sides {
  old: Cells;
  fresh: Cells;
  /** Columns that say which result a row is (dates, lots, names), not what was measured. */
  keys: number[];
}

const MOST_COMPARED = 250_000;

const joined = (cells: Cells, columns: number[]): string[] =>
  cells[0].map((_, row) => columns.map((column) => cells[column][row]).join('\0'));

/** The longest run of pairs that rise on both sides. */
function longestRising(pairs: [number, number][]): [number, number][] {
  const ends: number[] = [];
  const before = new Int32Array(pairs.length);
  pairs.forEach(([, fresh], at) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][1] < fresh) low = middle + 1;
      else high = middle;
    }
    before[at] = low > 0 ? ends[low - 1] : -1;
    ends[low] = at;
  });
  const run: [number, number][] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) run.push(pairs[at]);
  return run.reverse();
}

class Matching {
  readonly freshOf: Int32Array;
  private readonly taken: Uint8Array;

  constructor(oldCount: number, freshCount: number) {
    this.freshOf = new Int32Array(oldCount).fill(-1);
    this.taken = new Uint8Array(freshCount);
  }

  pair(old: number, fresh: number): void {
    this.freshOf[old] = fresh;
    this.taken[fresh] = 1;
  }

  free(olds = range(this.freshOf.length), freshes = range(this.taken.length)): [number[], number[]] {
    return [olds.filter((row) => this.freshOf[row] < 0), freshes.filter((row) => !this.taken[row])];
  }

  /** Pairs free rows that read alike: only those that nothing else resembles, or else all, in turn. */
  pairAlike(oldTexts: string[], freshTexts: string[], which: 'unique' | 'all'): void {
    const [olds, freshes] = this.free();
    const candidates = group(freshes, (row) => freshTexts[row]);
    for (const [text, rows] of group(olds, (row) => oldTexts[row])) {
      const twins = candidates.get(text) ?? [];
      if (which === 'unique' && (rows.length > 1 || twins.length > 1)) continue;
      rows.slice(0, twins.length).forEach((row, at) => this.pair(row, twins[at]));
    }
  }

  private pairs(): [number, number][] {
    return range(this.freshOf.length)
      .filter((row) => this.freshOf[row] >= 0)
      .map((row) => [row, this.freshOf[row]]);
  }

  /** Keeps only the pairs that are in order. Says false, and does nothing, if the table was sorted anew. */
  undoCrossings(): boolean {
    const pairs = this.pairs();
    const inOrder = longestRising(pairs);
    if (inOrder.length < 0.7 * pairs.length) return false;
    this.freshOf.fill(-1);
    this.taken.fill(0);
    for (const [old, fresh] of inOrder) this.pair(old, fresh);
    return true;
  }

  /** The free rows of both tables that lie between the same two pairs. */
  gaps(): [number[], number[]][] {
    const posts = [[-1, -1], ...longestRising(this.pairs()), [this.freshOf.length, this.taken.length]];
    return posts.slice(1).flatMap(([old, fresh], at): [number[], number[]][] => {
      const [oldFrom, freshFrom] = [posts[at][0] + 1, posts[at][1] + 1];
      return old > oldFrom && fresh > freshFrom
        ? [this.free(range(oldFrom, old), range(freshFrom, fresh))]
        : [];
    });
  }

  /** Pairs rows in their order, so that the likeness of the pairs adds up to most. */
  align(olds: number[], freshes: number[], likeness: (old: number, fresh: number) => number): void {
    const width = freshes.length + 1;
    if (olds.length * freshes.length > MOST_COMPARED) {
      olds
        .slice(0, freshes.length)
        .forEach((row, at) => likeness(row, freshes[at]) > 0 && this.pair(row, freshes[at]));
      return;
    }
    const best = new Float64Array((olds.length + 1) * width);
    const paired = (i: number, j: number): number => {
      const score = likeness(olds[i], freshes[j]);
      return score > 0 ? score + best[(i + 1) * width + j + 1] : -1;
    };
    for (let i = olds.length - 1; i >= 0; i--)
      for (let j = freshes.length - 1; j >= 0; j--)
        best[i * width + j] = Math.max(paired(i, j), best[(i + 1) * width + j], best[i * width + j + 1]);
    for (let i = 0, j = 0; i < olds.length && j < freshes.length;) {
      if (best[i * width + j] === paired(i, j)) this.pair(olds[i++], freshes[j++]);
      else if (best[i * width + j] === best[(i + 1) * width + j]) i++;
      else j++;
    }
  }
}

/** 1 if every cell differs from the others. */
function variety(cells: string[]): number {
  const sample = cells.slice(0, 1000);
  return new Set(sample).size / sample.length;
}

/** Two rows that share a date are likelier to be one than two that share an analyst. */
function likenessOf({ old, fresh, keys }: Sides): (oldRow: number, freshRow: number) => number {
  const weights = old.map(variety);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const keyWeight = keys.reduce((sum, column) => sum + weights[column], 0);
  return (oldRow, freshRow) => {
    const agrees = (column: number): boolean => old[column][oldRow] === fresh[column][freshRow];
    const share = weights.reduce((sum, weight, column) => sum + (agrees(column) ? weight : 0), 0) / total;
    if (share === 1) return 3;
    // With nothing to name a row, its place between its neighbours is all there is to go by.
    if (keyWeight === 0 || keys.every(agrees)) return 0.5 + share;
    return share > 1 / 3 ? share : 0;
  };
}

/**
 * Where each old row is in the fresh table, or −1. Rows are known by their cells, then by their key columns,
 * then by their neighbours; never by their number, which any inserted row would change.
 */
export function matchRows(sides: Sides): Int32Array {
  const { old, fresh, keys } = sides;
  const all = range(old.length);
  const [oldRows, freshRows] = [joined(old, all), joined(fresh, all)];
  const matching = new Matching(oldRows.length, freshRows.length);
  let same = 0;
  while (same < oldRows.length && oldRows[same] === freshRows[same]) matching.pair(same, same++);
  if (same === oldRows.length) return matching.freshOf;

  const likeness = likenessOf(sides);
  const alignGaps = (score: typeof likeness): void =>
    matching.gaps().forEach(([olds, freshes]) => matching.align(olds, freshes, score));
  matching.pairAlike(oldRows, freshRows, 'unique');
  // A lone result that turns up far from its neighbours is another result of the same value.
  const mayMove =
    old.length > 2 || keys.some((column) => variety(old[column]) > 0.2) || !matching.undoCrossings();
  alignGaps((oldRow, freshRow) => Number(oldRows[oldRow] === freshRows[freshRow]));
  if (mayMove) matching.pairAlike(oldRows, freshRows, 'all');
  if (keys.length > 0) {
    const [oldKeys, freshKeys] = [joined(old, keys), joined(fresh, keys)];
    alignGaps((oldRow, freshRow) =>
      oldKeys[oldRow] === freshKeys[freshRow] ? likeness(oldRow, freshRow) : 0,
    );
    if (mayMove) matching.pairAlike(oldKeys, freshKeys, 'unique');
  }
  alignGaps(likeness);
  return matching.freshOf;
}
