import { Refusal } from '@shared/refusal';
import { cellText, isoDate, type Column } from '@shared/table';
import { counted } from '@shared/phrases';
import type { Command } from 'commander';
import { range } from 'd3-array';
import { questionText } from '../import/columns/raw-column';
import type { Reading } from '../import/read-table';
import { addReadOptions, readTableFile, type ReadFlags } from './read-options';

const ROWS_SHOWN = 20;
const WIDEST = 30;

function valuesOf(column: Column): (string | number | null)[] {
  if (column.type === 'text') return column.values;
  return Array.from(column.values, (value) => {
    if (Number.isNaN(value)) return null;
    return column.type === 'date' ? isoDate(value) : value;
  });
}

function asJson({ sheets, sheet, table, warnings, found }: Reading): string {
  const columns = table.columns.map((column) => ({
    name: column.name,
    type: column.type,
    unit: column.unit,
    values: valuesOf(column),
  }));
  return JSON.stringify({ sheets, sheet, blocks: found.blocks?.all, columns, warnings });
}

function asText({ sheets, sheet, table, warnings, options }: Reading): string {
  const rows = range(Math.min(table.rowCount, ROWS_SHOWN));
  const columns = table.columns.map((column) => {
    const cells = rows.map((row) =>
      cellText(column, row)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .slice(0, WIDEST),
    );
    const texts = [column.name, column.unit ? `${column.type}, ${column.unit}` : column.type, ...cells];
    const width = Math.max(...texts.map((text) => text.length));
    return texts.map((text) => (column.type === 'number' ? text.padStart(width) : text.padEnd(width)));
  });
  const size = `${counted(table.rowCount, 'row')}, ${counted(table.columns.length, 'column')}`;
  return [
    sheets.length > 1 && !options.allSheets ? `Sheet "${sheet}" (of ${sheets.join(', ')}): ${size}` : size,
    '',
    ...range(rows.length + 2).map((line) =>
      columns
        .map((texts) => texts[line])
        .join('  ')
        .trimEnd(),
    ),
    ...(table.rowCount > rows.length
      ? [`… and ${counted(table.rowCount - rows.length, 'more row')} (--json gives them all)`]
      : []),
    ...(warnings.length > 0 ? ['', ...warnings.map((warning) => `Warning: ${warning}`)] : []),
  ].join('\n');
}

export function register(program: Command): void {
  const command = program
    .command('table')
    .description('Show how a file is read.')
    .argument('<file...>', 'workbooks, delimited text or a folder of them');
  addReadOptions(command)
    .option('--json', 'print one JSON object with every value')
    .action(async (files: string[], flags: ReadFlags & { json?: boolean }) => {
      const reading = await readTableFile(files, flags);
      if (reading.questions.length > 0) throw new Refusal(questionText(reading.questions[0]));
      console.log(flags.json ? asJson(reading) : asText(reading));
    });
}
