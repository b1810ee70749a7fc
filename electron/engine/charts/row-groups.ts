import { cellText, type Column } from '@shared/table';

/** Some rows of a table, in order. Walk them with `for (row = first; row < end; row = after(row))`. */
export class RowSet {
  constructor(
    readonly first: number,
    readonly count: number,
    /** The number of rows in the table. */
    readonly end: number,
    private readonly links: Links | null = null,
    private readonly group = 0,
  ) {}

  get isAll(): boolean {
    return this.count === this.end;
  }

  has(row: number): boolean {
    return this.links ? this.links.groupOf[row] === this.group : row >= 0 && row < this.count;
  }

  /** The next of these rows after one of them, or `end`. */
  after(row: number): number {
    return this.links ? this.links.next[row] : row + 1;
  }
}

interface Links {
  groupOf: Int32Array;
  /** For each row, the next of its group. */
  next: Int32Array;
}

interface Codes<Key> {
  codeOf: Map<Key, number>;
  codes: Int32Array;
}

/** Numbers the distinct keys from 0. */
function encoded<Key>(keys: ArrayLike<Key>): Codes<Key> {
  const codeOf = new Map<Key, number>();
  const codes = new Int32Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const known = codeOf.get(keys[row]);
    codes[row] = known ?? codeOf.size;
    if (known === undefined) codeOf.set(keys[row], codes[row]);
  }
  return { codeOf, codes };
}

function textCodes(column: Column): Codes<string> {
  if (column.type === 'text') return encoded(column.values);
  if (column.unread.size > 0) return encoded(Array.from(column.values, (_, row) => cellText(column, row)));
  // Wording each distinct number once is far quicker than wording every cell.
  const numbers = encoded(column.values);
  const distinct = { ...column, values: Float64Array.from(numbers.codeOf.keys()) };
  const texts = encoded(Array.from(distinct.values, (_, code) => cellText(distinct, code)));
  return { codeOf: texts.codeOf, codes: numbers.codes.map((code) => texts.codes[code]) };
}

/** A set of rows for each group, where `groupOf` numbers the groups from 0. */
export function rowSets(groupOf: Int32Array, groupCount: number): (group: number) => RowSet {
  const end = groupOf.length;
  const firsts = new Int32Array(groupCount).fill(end);
  const counts = new Int32Array(groupCount);
  const links = { groupOf, next: new Int32Array(end) };
  for (let row = end - 1; row >= 0; row--) {
    const group = groupOf[row];
    links.next[row] = firsts[group];
    firsts[group] = row;
    counts[group]++;
  }
  return (group) => new RowSet(firsts[group], counts[group], end, links, group);
}

/** The rows parted by the texts in some columns. */
class RowGroups {
  private readonly finer = new WeakMap<Column, RowGroups>();
  private setOf: ((group: number) => RowSet) | undefined;

  constructor(
    private readonly groupOf: Int32Array,
    private readonly groupCount: number,
    private readonly groupWith: (texts: string[]) => number | undefined,
  ) {}

  rowsWith(texts: string[]): RowSet {
    const group = this.groupWith(texts);
    if (group === undefined) return new RowSet(this.groupOf.length, 0, this.groupOf.length);
    this.setOf ??= rowSets(this.groupOf, this.groupCount);
    return this.setOf(group);
  }

  firstRows(): Int32Array {
    const firsts = new Int32Array(this.groupCount);
    for (let row = this.groupOf.length - 1; row >= 0; row--) firsts[this.groupOf[row]] = row;
    return firsts;
  }

  partedBy(column: Column): RowGroups {
    const known = this.finer.get(column);
    if (known) return known;
    const inner = groupsBy(column);
    const pair = (outerGroup = NaN, innerGroup = NaN): number => outerGroup * inner.groupCount + innerGroup;
    const pairs = new Float64Array(this.groupOf.length);
    for (let row = 0; row < pairs.length; row++) pairs[row] = pair(this.groupOf[row], inner.groupOf[row]);
    const { codeOf, codes } = encoded(pairs);
    const groups = new RowGroups(codes, codeOf.size, (texts) =>
      codeOf.get(pair(this.groupWith(texts.slice(0, -1)), inner.groupWith(texts.slice(-1)))),
    );
    this.finer.set(column, groups);
    return groups;
  }
}

const groupsOfColumns = new WeakMap<Column, RowGroups>();

function groupsBy(column: Column): RowGroups {
  const known = groupsOfColumns.get(column);
  if (known) return known;
  const { codeOf, codes } = textCodes(column);
  const groups = new RowGroups(codes, codeOf.size, ([text]) => codeOf.get(text));
  groupsOfColumns.set(column, groups);
  return groups;
}

/** All who ask share one grouping, which is kept for as long as the columns are. */
function groupsByAll([first, ...others]: Column[]): RowGroups {
  return others.reduce((groups, column) => groups.partedBy(column), groupsBy(first));
}

export function rowsWith(columns: Column[], texts: string[]): RowSet {
  return groupsByAll(columns).rowsWith(texts);
}

/** The first row with each combination of texts in these columns, in order. */
export function firstOfEachGroup(columns: Column[]): Int32Array {
  return groupsByAll(columns).firstRows();
}
