import type { Block, GridCell } from '@shared/ipc/data-channels';
import { messageOf, Refusal } from '@shared/refusal';
import { cellText, type Column, type Table } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import { least, max, range } from 'd3-array';
import { readTypedCells } from '../../import/typed-cells';
import type { Change } from '@shared/schema/project';
import { spliceRows } from './rows';

/** Beyond this many, a paste is logged as one entry. */
const MOST_CELLS_LOGGED = 200;

export interface Written {
  table: Table;
  changes: Omit<Change, 'subject'>[];
  /** Names the cells that hold no number or date, if there are any. */
  remark: string | null;
}

/** The part of a block that lies in the table. */
export function readCells(table: Table, { row, column, rows, columns }: Block): GridCell[][] {
  const shown = table.columns.slice(column, column + columns);
  return range(row, Math.min(row + rows, table.rowCount)).map((at) =>
    shown.map((source) => ({
      text: cellText(source, at),
      unread: source.type !== 'text' && source.unread.has(at),
    })),
  );
}

type Place = Pick<Block, 'row' | 'column'>;

/** The first unread cell after a place, in reading order, going round from the end to the top. */
export function nextUnread({ columns, rowCount }: Table, from: Place): Place | null {
  const cells = rowCount * columns.length;
  const ahead = ({ row, column }: Place): number =>
    ((row - from.row) * columns.length + column - from.column + 2 * cells - 1) % cells;
  const unread = columns.flatMap((source, column) =>
    source.type === 'text' ? [] : [...source.unread.keys()].map((row) => ({ row, column })),
  );
  return least(unread, ahead) ?? null;
}

function writeColumn(column: Column, row: number, texts: string[]): Column {
  if (column.type === 'text') {
    const values = column.values.slice();
    texts.forEach((text, offset) => (values[row + offset] = text.trim()));
    return { ...column, values };
  }
  try {
    const typed = readTypedCells(texts, column.type);
    const values = column.values.slice();
    values.set(typed.values, row);
    const unread = new Map([...column.unread].filter(([at]) => at < row || at >= row + texts.length));
    for (const [offset, text] of typed.unread) unread.set(row + offset, text);
    return { ...column, values, unread };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${column.name}: ${messageOf(error)}`) : error;
  }
}

function describe(before: Table, after: Table, block: Pick<Block, 'row' | 'rows'>): Omit<Written, 'table'> {
  const changes: Written['changes'] = [];
  const unread: string[] = [];
  let changed = 0;
  for (const [place, column] of after.columns.entries()) {
    if (column === before.columns[place]) continue;
    for (let row = block.row; row < block.row + block.rows; row++) {
      const [from, to] = [cellText(before.columns[place], row), cellText(column, row)];
      if (from === to) continue;
      const what = `${column.name}, row ${row + 1}`;
      if (++changed <= MOST_CELLS_LOGGED) changes.push({ what, from, to });
      if (column.type !== 'text' && column.unread.has(row))
        unread.push(`"${to}" (${column.name} row ${row + 1})`);
    }
  }
  if (changed > MOST_CELLS_LOGGED) {
    const rows = `rows ${block.row + 1} to ${block.row + block.rows}`;
    changes.push({
      what: `${counted(changed - MOST_CELLS_LOGGED, 'more cell')} in ${rows}`,
      from: '',
      to: '',
    });
  }
  const remark = `${counted(unread.length, 'cell')} could not be read, and will count as missing: ${listed(unread)}.`;
  return { changes, remark: unread.length > 0 ? remark : null };
}

/** The texts for each column, by its place, of cells whose first column goes at `column`. */
export function placedFrom(table: Table, column: number, texts: string[][]): Map<number, string[]> {
  if (column + texts.length > table.columns.length) {
    throw new Refusal(
      `The cells are ${counted(texts.length, 'column')} wide, but there is room for ${Math.max(0, table.columns.length - column)} ` +
        'from here. Start further left, or insert columns first.',
    );
  }
  return new Map(texts.map((cells, offset) => [column + offset, cells]));
}

/** Lines of cells as columns of one length. */
export function columnsOfLines(lines: string[][]): string[][] {
  const width = max(lines, ({ length }) => length) ?? 0;
  return range(width).map((place) => lines.map((line) => line[place] ?? ''));
}

/** Writes texts down their columns from a row on, adding rows where they run past the end. */
export function writeCells(table: Table, row: number, placed: Map<number, string[]>): Written {
  const rows = max(placed.values(), ({ length }) => length) ?? 0;
  const inserted = row + rows - table.rowCount;
  const grown = inserted > 0 ? spliceRows(table, { row: table.rowCount, removed: 0, inserted }) : table;
  const columns = grown.columns.map((old, place) => {
    const texts = placed.get(place);
    return texts ? writeColumn(old, row, texts) : old;
  });
  const written = { ...grown, columns };
  return { table: written, ...describe(grown, written, { row, rows }) };
}
