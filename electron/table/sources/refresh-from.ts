import type { Question } from '@shared/ipc/import-channels';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Reading } from '../../import/read-table';
import { refreshTable, type MergeRequest, type RefreshedTable } from '../merge/refresh-table';
import type { SourceReader } from './source-reader';

export interface RefreshRequest {
  merge: Omit<MergeRequest, 'unreadOrigins'>;
  options: ImportOptions;
  fileName: string;
}

export interface Reread extends Pick<Reading, 'notes' | 'options'> {
  refreshed: RefreshedTable;
  sha256: string;
}

/** Reads a table's sources again and merges them in, unless a column can now be read in two ways. */
export async function refreshFrom(
  reader: SourceReader,
  { merge, options, fileName }: RefreshRequest,
): Promise<Reread | Question> {
  const before = merge.asRead ?? merge.table;
  const { reading, sha256, unreadOrigins } = await reader.readAgain(options, before);
  // A column that was text all along, being ambiguous and unused, may stay so.
  const wasText = ({ column }: Question): boolean =>
    before.columns.some(({ name, type }) => name === column && type === 'text');
  const question = reading.questions.find((each) => !wasText(each));
  if (question) return question;
  reader.onStep('Comparing the rows', 0.9);
  const refreshed = refreshTable({ ...merge, unreadOrigins }, reading.table, fileName);
  if (options.sheet !== undefined && options.sheet !== reading.sheet) {
    const caution = `The sheet "${options.sheet}" is no longer there, so "${reading.sheet}" was read, which has the same columns.`;
    refreshed.preview.cautions.unshift(caution);
  }
  return { refreshed, sha256, notes: reading.notes, options: reading.options };
}
