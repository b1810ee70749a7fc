import type { Column, NumericColumn, Table } from '@shared/table';

const PASSES = ['pass', 'passed', 'p', 'ok', 'accept', 'accepted', 'conforming', 'in spec', 'good'];
const FAILS = ['fail', 'failed', 'f', 'nok', 'not ok', 'reject', 'rejected', 'nonconforming', 'oos', 'bad'];
const FAILURES = new Map([
  ...PASSES.map((word) => [word, 0] as const),
  ...FAILS.map((word) => [word, 1] as const),
]);

/** Any other word. It is no count, so a chart that reads its cell refuses it. */
const UNKNOWN_WORD = -1;

const failuresIn = (text: string): number =>
  text === '' ? NaN : (FAILURES.get(text.trim().toLowerCase()) ?? UNKNOWN_WORD);

/** Whether most of its words are such as Pass and Fail. */
export function holdsPassFail(column: Column): boolean {
  if (column.type !== 'text') return false;
  let lead = 0;
  for (const text of column.values) if (text !== '') lead += failuresIn(text) === UNKNOWN_WORD ? -1 : 1;
  return lead > 0;
}

/** 1 for each fail and 0 for each pass. */
export function asFailures({ rowCount }: Table, column: Column): NumericColumn {
  const values = Float64Array.from({ length: rowCount }, (_, row) => failuresIn(String(column.values[row])));
  return { ...column, type: 'number', values, unread: new Map() };
}
