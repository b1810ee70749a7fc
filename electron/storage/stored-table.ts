import { nameKey, type Column, type Table } from '@shared/table';
import { z } from 'zod';

/** Beyond this, a date has no ISO form. */
const LATEST_DATE = 8.64e15;
const CELLS_IN_A_PIECE = 20_000;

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

const naming = {
  name: z.string(),
  unit: z.string().optional(),
  sourceColumn: z.string().optional(),
  sourceName: z.string().optional(),
  isOrigin: z.boolean().optional(),
};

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

type Runs = [first: number, length: number][];
const runsSchema = z.array(z.tuple([z.uint32(), z.uint32()]));

/** Row numbers and identities mostly count up by one, so they are stored as runs. A run of `flat` stays the same. */
function toRuns(numbers: Uint32Array, flat?: number): Runs {
  const runs: Runs = [];
  let run: Runs[number] | undefined;
  for (let row = 0; row < numbers.length; row++) {
    if (run && numbers[row] === (run[0] === flat ? flat : run[0] + run[1])) run[1]++;
    else runs.push((run = [numbers[row], 1]));
  }
  return runs;
}

function fromRuns(runs: Runs, rowCount: number, flat?: number): Uint32Array {
  const numbers = new Uint32Array(rowCount);
  let row = 0;
  for (const [first, length] of runs) {
    for (let step = 0; step < length; step++) numbers[row++] = first === flat ? flat : first + step;
  }
  return numbers;
}

const totalOf = (runs: Runs): number => runs.reduce((sum, [, length]) => sum + length, 0);

function areDistinct(runs: Runs, nextRowId: number): boolean {
  const sorted = runs.toSorted((a, b) => a[0] - b[0]);
  return sorted.every(([first, length], at) => first + length <= (sorted[at + 1]?.[0] ?? nextRowId));
}

export const storedTableSchema = z
  .object({
    rowCount: z.int().nonnegative(),
    sourceRows: runsSchema,
    rowIds: runsSchema.optional(),
    nextRowId: z.uint32().optional(),
    columns: z.array(columnSchema).min(1),
  })
  .refine(
    ({ rowCount, columns, sourceRows, rowIds }) =>
      columns.every((column) => column.values.length === rowCount) &&
      [sourceRows, rowIds ?? sourceRows].every((runs) => totalOf(runs) === rowCount),
    'its columns differ in length',
  )
  .refine(
    ({ columns }) => new Set(columns.map(({ name }) => nameKey(name))).size === columns.length,
    'two columns share a name',
  )
  .refine(
    ({ rowIds, nextRowId, rowCount }) => areDistinct(rowIds ?? [[0, rowCount]], nextRowId ?? rowCount),
    'two rows share an identity',
  )
  .transform(({ rowIds, sourceRows, ...stored }): Table => ({
    ...stored,
    sourceRows: fromRuns(sourceRows, stored.rowCount, 0),
    ...(rowIds && { rowIds: fromRuns(rowIds, stored.rowCount) }),
  }));

/** An object's JSON without its closing brace, so that more fields can follow. */
export const openedJson = (fields: object): string => JSON.stringify(fields).slice(0, -1);

function* columnPieces({ values, ...column }: Column): Generator<string> {
  yield `${openedJson({ ...column, unread: 'unread' in column ? [...column.unread] : undefined })},"values":[`;
  for (let start = 0; start < values.length; start += CELLS_IN_A_PIECE) {
    const end = start + CELLS_IN_A_PIECE;
    // JSON writes NaN as null.
    const cells = Array.isArray(values) ? values.slice(start, end) : toList(values.subarray(start, end));
    yield (start > 0 ? ',' : '') + JSON.stringify(cells).slice(1, -1);
  }
  yield ']}';
}

/** The table's JSON, in pieces that each take only a moment to make. */
export function* tablePieces({ rowCount, sourceRows, rowIds, nextRowId, columns }: Table): Generator<string> {
  const rows = { rowCount, sourceRows: toRuns(sourceRows, 0), rowIds: rowIds && toRuns(rowIds), nextRowId };
  yield `${openedJson(rows)},"columns":[`;
  for (const [place, column] of columns.entries()) {
    if (place > 0) yield ',';
    yield* columnPieces(column);
  }
  yield ']}';
}
