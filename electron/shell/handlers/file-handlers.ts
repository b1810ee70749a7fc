import path from 'node:path';
import type { Handlers } from '@shared/ipc/channel';
import type { fileChannels } from '@shared/ipc/file-channels';
import { byId } from '../../project/create';
import { EXAMPLES } from '../../examples/examples';
import { recentId } from '../../storage/preferences';
import type { ShellContext } from '../context';
import type { Documents } from '../documents';

export function fileHandlers(
  { preferences }: ShellContext,
  documents: Documents,
): Handlers<typeof fileChannels> {
  const recent = (): { id: string; file: string }[] =>
    preferences.values.recent.map((file) => ({ id: recentId(file), file }));
  return {
    'start:choices': () => ({
      recent: recent().map(({ id, file }) => ({
        id,
        name: path.parse(file).name,
        detail: path.dirname(file),
      })),
      examples: EXAMPLES.map(({ id, name, detail }) => ({ id, name, detail })),
    }),
    'file:choose-workbook': () => documents.chooseWorkbook(),
    'file:choose-project': () => documents.chooseProject(),
    'file:open-recent': ({ id }) => documents.open(byId(recent(), id).file),
    'file:open-example': ({ id }) => documents.openExample(byId(EXAMPLES, id)),
    'file:save': async () => void (await documents.save()),
  };
}
