import { z } from 'zod';
import { choice, idSchema, rowSchema, text } from '../schema/fields';
import { answers } from './channel';

export interface GridCell {
  text: string;
  /** It holds something, but no number or date could be read from it. */
  unread: boolean;
}

export interface GridPage {
  row: number;
  column: number;
  rows: GridCell[][];
}

/** The longest text that Excel keeps in a cell. */
const cell = text('A cell', 32_767);
const ofTable = z.object({ datasetId: idSchema });
const corner = ofTable.extend({ row: rowSchema, column: rowSchema });
const count = z.int().positive();
const block = corner.extend({ rows: count, columns: count });
export type Block = Omit<z.infer<typeof block>, 'datasetId'>;
const columnName = text('A column name', 200).trim().min(1, 'A column needs a name.');

export const dataChannels = {
  'data:page': answers<GridPage>().to(corner.extend({ rows: count.max(200), columns: count.max(100) })),
  'data:next-unread': answers<{ row: number; column: number } | null>().to(corner),
  /** The cells as tab-separated text, as Excel takes them. */
  'data:copy': answers<string>().to(block),
  /** These three answer with a remark on cells that could not be read, or null. */
  'data:type': answers<string | null>().to(corner.extend({ text: cell })),
  'data:paste': answers<string | null>().to(corner.extend({ text: text('Pasted text', 100_000_000) })),
  'data:append': answers<string | null>().to(ofTable.extend({ cells: z.array(cell) })),
  'data:clear': answers<void>().to(block),
  'data:insert-rows': answers<void>().to(ofTable.extend({ row: rowSchema, rows: count })),
  'data:sort': answers<void>().to(
    ofTable.extend({ column: rowSchema, direction: z.enum(['rising', 'falling']) }),
  ),
  /** Answers with what the charts lost or had to change. */
  'data:delete-rows': answers<string[]>().to(ofTable.extend({ row: rowSchema, rows: count })),
  'data:insert-column': answers<void>().to(
    ofTable.extend({
      column: rowSchema,
      name: columnName,
      type: choice('The type', ['number', 'date', 'text']),
    }),
  ),
  'data:rename-column': answers<void>().to(
    ofTable.extend({ column: rowSchema, name: columnName, unit: text('A unit', 40).trim() }),
  ),
  'data:delete-column': answers<void>().to(ofTable.extend({ column: rowSchema })),
  'data:mark-read': answers<void>().to(
    ofTable.extend({ warnings: z.array(text('A warning', 100_000)).min(1).max(500) }),
  ),
  'data:remove-table': answers<void>().to(ofTable),
};
