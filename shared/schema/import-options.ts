import { z } from 'zod';
import { choice, text, wholeBetween } from './fields';

const DECIMALS = ['point', 'comma'] as const;
export type Decimal = (typeof DECIMALS)[number];
const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export const DELIMITERS = ['tab', 'semicolon', 'bar', 'comma', 'space', 'none'] as const;
export type Delimiter = (typeof DELIMITERS)[number];
export const BELOW_LIMIT = ['missing', 'limit', 'half', 'zero'] as const;
export const ABOVE_LIMIT = ['missing', 'limit'] as const;

const MOST_COLUMNS = 16_384;
const MOST_BLOCKS = 5000;
const columnName = text('A column name', 1000);

/** How a file is read. What is left out is worked out from the file. */
export const importOptionsSchema = z.object({
  sheet: text('The sheet name').optional(),
  /** Every sheet that holds the same kind of table, as one. */
  allSheets: z.boolean().optional(),
  /** With `allSheets`: each sheet holds one analyte, and its name goes into a column "Analyte". */
  analyteSheets: z.boolean().optional(),
  /** "A5:F40"; or "A5:F" and "A:F", which take in rows added later. */
  range: text('The range', 40).optional(),
  /** The sheet's row of column names (its column, if transposed); 0 if there is none. */
  headerRow: wholeBetween('The header row', 0, 100_000_000).optional(),
  /** Which of a sheet's blocks of results to read, by name or by number from 1. */
  blocks: z.array(text('The name of a block', 200)).max(MOST_BLOCKS).optional(),
  /** Every block, with a column that names each row's. */
  allBlocks: z.boolean().optional(),
  transpose: z.boolean().optional(),
  encoding: text('The encoding', 40).optional(),
  delimiter: choice('The delimiter', DELIMITERS).optional(),
  decimal: choice('The decimal mark', DECIMALS).optional(),
  dates: choice('The order of dates', DATE_ORDERS).optional(),
  /** Oldest first, by the first column of dates. */
  sort: z.boolean().optional(),
  /** What stands for a result such as "<0.05". */
  belowLimit: choice('The substitute below a limit', BELOW_LIMIT).optional(),
  /** What stands for a result such as ">200". */
  aboveLimit: choice('The substitute above a limit', ABOVE_LIMIT).optional(),
  /** Columns whose type is not left to the reader. */
  types: z
    .array(z.object({ column: columnName, type: choice('The type of a column', ['number', 'date', 'text']) }))
    .max(MOST_COLUMNS)
    .optional(),
  /** Names that the user gave for columns under a two-row header, which can be named by either row or by both. */
  aliases: z.array(columnName).max(MOST_COLUMNS).optional(),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** The reader's messages name the command-line option that settles a doubt. The window has fields instead. */
export function withoutOptionNames(message: string): string {
  return message.replace(/ \(--[^)]*\)/g, '');
}
