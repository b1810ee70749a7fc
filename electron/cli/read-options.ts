import { parseOrRefuse, Refusal } from '@shared/refusal';
import {
  ABOVE_LIMIT,
  BELOW_LIMIT,
  DELIMITERS,
  importOptionsSchema,
  type ImportOptions,
} from '@shared/schema/import-options';
import type { Source } from '@shared/schema/project';
import { findColumn } from '@shared/table';
import type { Command } from 'commander';
import { rejoinNames } from '../import/column-names';
import { questionText } from '../import/columns/raw-column';
import type { Reading } from '../import/read-table';
import { sourceOf } from '../table/sources/source-file';

/** What commander makes of the options below. */
export interface ReadFlags {
  sheet?: string;
  allSheets?: boolean;
  analyteSheets?: boolean;
  range?: string;
  headerRow?: string;
  block?: string[];
  allBlocks?: boolean;
  transpose?: boolean;
  encoding?: string;
  delimiter?: string;
  decimal?: string;
  dates?: string;
  sort?: boolean;
  belowLimit?: string;
  aboveLimit?: string;
  asNumber?: string;
  asText?: string;
}

export const READ_FLAGS = [
  'sheet',
  'allSheets',
  'analyteSheets',
  'range',
  'headerRow',
  'block',
  'allBlocks',
  'transpose',
  'encoding',
  'delimiter',
  'decimal',
  'dates',
  'sort',
  'belowLimit',
  'aboveLimit',
  'asNumber',
  'asText',
] as const;

const DELIMITER_NAMES: Record<string, string> = {
  ',': 'comma',
  ';': 'semicolon',
  '|': 'bar',
  '\t': 'tab',
  '\\t': 'tab',
  ' ': 'space',
};

export function addReadOptions(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet to read (default: the first that fits)')
    .option('--all-sheets', 'read every sheet that fits, as one table in time order')
    .option('--analyte-sheets', 'the same, with each sheet\'s name in a column "Analyte"')
    .option('--range <cells>', 'the cells to read, such as A5:F40, or A5:F to the last row')
    .option('--header-row <number>', 'the row of column names, or 0 if there is none')
    .option(
      '--block <name>',
      'the block of results to read, by name or number; may be repeated',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('--all-blocks', 'read every block, and name each in a column "Block"')
    .option('--transpose', 'read rows as columns')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .option('--delimiter <name>', `what separates the columns of a text file: ${DELIMITERS.join(', ')}`)
    .option('--decimal <mark>', 'the decimal mark of numbers such as 1,234: point or comma')
    .option('--dates <order>', 'the order of dates such as 01/02/2025: dmy, mdy or ymd')
    .option('--sort', 'sort the rows by date, oldest first')
    .option('--below-limit <substitute>', `what stands for results such as <0.05: ${BELOW_LIMIT.join(', ')}`)
    .option('--above-limit <substitute>', `what stands for results such as >200: ${ABOVE_LIMIT.join(', ')}`)
    .option('--as-number <columns>', 'read these columns as numbers, whatever they look like')
    .option('--as-text <columns>', 'read these columns as text');
}

export function importOptions(flags: ReadFlags): ImportOptions {
  if ((flags.allSheets || flags.analyteSheets) && flags.sheet !== undefined)
    throw new Refusal(`Give --sheet or ${flags.allSheets ? '--all-sheets' : '--analyte-sheets'}, not both.`);
  const typed = (names: string | undefined, type: string): object[] =>
    names?.split(',').map((column) => ({ column, type })) ?? [];
  const types = [...typed(flags.asNumber, 'number'), ...typed(flags.asText, 'text')];
  return parseOrRefuse(importOptionsSchema, {
    ...flags,
    ...(flags.analyteSheets && { allSheets: true }),
    ...(flags.block && { blocks: flags.block }),
    ...(flags.headerRow !== undefined && { headerRow: Number(flags.headerRow) }),
    ...(flags.delimiter !== undefined && { delimiter: DELIMITER_NAMES[flags.delimiter] ?? flags.delimiter }),
    ...(types.length > 0 && { types }),
  });
}

/** Refuses an ambiguous column only if it is wanted, or if the results are left to a guess that it could change. */
export async function readTableFile(
  paths: string[],
  flags: ReadFlags,
  wantedColumns: readonly string[] = [],
): Promise<Reading & { source: Source }> {
  const options = importOptions(flags);
  const { SourceReader } = await import('../table/sources/source-reader');
  const { reading, sha256 } = await new SourceReader({ paths }).read(options, wantedColumns);
  const { table, questions } = reading;
  const unknown = options.types?.find(({ column }) => !findColumn(table, column));
  if (unknown)
    throw new Refusal(
      `There is no column "${unknown.column}". The columns are: ${table.columns.map(({ name }) => name).join(', ')}.`,
    );
  const wanted = rejoinNames(wantedColumns, table.columns).map((name) => findColumn(table, name));
  const resultsAreNamed = wanted.some((column) => column?.type === 'number');
  const open = questions.find(
    ({ option, column }) =>
      wanted.some((each) => each?.name === column) ||
      (option === 'decimal' ? !resultsAreNamed : options.sort),
  );
  if (open) throw new Refusal(questionText(open));
  return { ...reading, source: sourceOf(paths, sha256, reading.options) };
}
