import type { Handlers } from '@shared/ipc/channel';
import type { dataChannels } from '@shared/ipc/data-channels';
import { Refusal } from '@shared/refusal';
import Papa from 'papaparse';
import { splitPasted } from '../../import/typed-cells';
import { nextUnread, readCells } from '../../table/edits/cells';
import { markRead } from '../../project/mark-read';
import { TableEditor } from '../../project/table-editor';
import type { ShellContext } from '../context';

/** Text that a spreadsheet would run as a formula. A signed number is no such thing. */
const FORMULA = /^(?![-+]?[\d.]+(e[-+]?\d+)?$)[-=+@]/i;

export function dataHandlers({ session }: ShellContext): Handlers<typeof dataChannels> {
  const editor = ({ datasetId }: { datasetId: string }): TableEditor => new TableEditor(session, datasetId);
  return {
    'data:page': (block) => ({
      row: block.row,
      column: block.column,
      rows: readCells(editor(block).table, block),
    }),
    'data:next-unread': (from) => nextUnread(editor(from).table, from),
    'data:copy': (block) => {
      const texts = readCells(editor(block).table, block).map((line) => line.map(({ text }) => text));
      return Papa.unparse(texts, { delimiter: '\t', escapeFormulae: FORMULA });
    },
    'data:type': (cell) => editor(cell).write('Type in a cell', cell.row, cell.column, [[cell.text]]),
    'data:paste': (paste) => editor(paste).paste(paste.row, paste.column, splitPasted(paste.text)),
    'data:append': (entry) => {
      if (entry.cells.every((text) => text.trim() === '')) throw new Refusal('Enter a result.');
      return editor(entry).write('Add a result', editor(entry).table.rowCount, 0, [entry.cells]);
    },
    'data:clear': (block) => editor(block).clear(block),
    'data:insert-rows': (request) => editor(request).insertRows(request.row, request.rows),
    'data:sort': (request) => editor(request).sort(request.column, request.direction),
    'data:delete-rows': (request) => editor(request).deleteRows(request.row, request.rows),
    'data:insert-column': (request) =>
      editor(request).insertColumn(request.column, request.name, request.type),
    'data:rename-column': (request) =>
      editor(request).renameColumn(request.column, request.name, request.unit),
    'data:delete-column': (request) => editor(request).deleteColumn(request.column),
    'data:mark-read': ({ datasetId, warnings }) => markRead(session, datasetId, warnings),
    'data:remove-table': (request) => editor(request).removeTable(),
  };
}
