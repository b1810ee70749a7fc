import { nameKey, type Column, type Table } from '@shared/table';
import { z } from 'zod';

/** Beyond this, a date has no ISO form. */
const LATEST_DATE = 8.64e15;

/** Checked in one tight pass, because zod would spend longer on a million cells than JSON does. */
function listOf<Item>(what: string, isItem: (item: unknown) => boolean): z.ZodType<Item[]> {
  return z.custom<Item[]>((list) => Array.isArray(list) && list.every(isItem), `expected a list of ${what}`);
}

function toFloats(stored: (number | null)[]): Float64Array {
  const values = new Float64Array(stored.length);
  for (let row = 0; row < stored.length; row++) values[row] = stored[row] ?? NaN;
  return values;
}

function toList(values: Float64Array): number[] {
  const list = new Array<number>(values.length);
  for (let row = 0; row < values.length; row++) list[row] = values[row];
  return list;
}

const naming = { name: z.string(), unit: z.string().optional(), sourceColumn: z.string().optional() };

const columnSchema = z.discriminatedUnion('type', [
  z.object({
    ...naming,
    type: z.literal('text'),
    values: listOf<string>('texts', (item) => typeof item === 'string'),
  }),
  z
    .object({
      ...naming,
      type: z.enum(['number', 'date']),
      values: listOf<number | null>('numbers', (item) => item === null || Number.isFinite(item)).transform(
        toFloats,
      ),
      unread: z.array(z.tuple([z.int().nonnegative(), z.string()])).transform((cells) => new Map(cells)),
    })
    .refine(
      ({ type, values }) => type === 'number' || !values.some((date) => Math.abs(date) > LATEST_DATE),
      'a date is out of range',
    ),
]);

/** Source rows mostly count up by one, so they are stored as runs: [first, length]. A run of 0s stays 0. */
function toRuns(sourceRows: Uint32Array): [number, number][] {
  const runs: [number, number][] = [];
  let run: [number, number] | undefined;
  for (let row = 0; row < sourceRows.length; row++) {
    if (run && sourceRows[row] === (run[0] === 0 ? 0 : run[0] + run[1])) run[1]++;
    else runs.push((run = [sourceRows[row], 1]));
  }
  return runs;
}

function fromRuns(runs: [number, number][], rowCount: number): Uint32Array {
  const sourceRows = new Uint32Array(rowCount);
  let row = 0;
  for (const [first, length] of runs) {
    for (let step = 0; step < length; step++) sourceRows[row++] = first === 0 ? 0 : first + step;
  }
  return sourceRows;
}

export const storedTableSchema = z
  .object({
    rowCount: z.int().nonnegative(),
    sourceRows: z.array(z.tuple([z.uint32(), z.uint32()])),
    columns: z.array(columnSchema).min(1),
  })
  .refine(
    ({ rowCount, columns, sourceRows }) =>
      columns.every((column) => column.values.length === rowCount) &&
      sourceRows.reduce((sum, [, length]) => sum + length, 0) === rowCount,
    'its columns differ in length',
  )
  .refine(
    ({ columns }) => new Set(columns.map(({ name }) => nameKey(name))).size === columns.length,
    'two columns share a name',
  )
  .transform((stored): Table => ({ ...stored, sourceRows: fromRuns(stored.sourceRows, stored.rowCount) }));

function toStoredColumn(column: Column): object {
  // JSON writes NaN as null.
  return column.type === 'text'
    ? column
    : { ...column, values: toList(column.values), unread: [...column.unread] };
}

export function toStoredTable({ rowCount, sourceRows, columns }: Table): object {
  return { rowCount, sourceRows: toRuns(sourceRows), columns: columns.map(toStoredColumn) };
}
