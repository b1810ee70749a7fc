import type { Handlers } from '@shared/ipc/channel';
import type { importChannels } from '@shared/ipc/import-channels';
import type { refreshChannels } from '@shared/ipc/refresh-channels';
import { Refusal } from '@shared/refusal';
import type { ShellContext } from '../context';
import { endImport, pendingImport, startPaste } from '../importing';
import { Refreshing } from '../refreshing';

function current(): NonNullable<ReturnType<typeof pendingImport>> {
  const pending = pendingImport();
  if (!pending) throw new Refusal('Nothing is being imported.');
  return pending;
}

export function importHandlers(
  context: ShellContext,
): Handlers<typeof importChannels & typeof refreshChannels> {
  const refreshing = new Refreshing(context);
  // A window that starts afresh shows no preview, so the readers that served it are let go.
  context.window.webContents.on('render-process-gone', () => {
    endImport();
    refreshing.cancel();
  });
  return {
    'import:paste': ({ text }) => startPaste(context, text),
    'import:read': (options) => current().read(options),
    'import:try': (plan) => current().try(plan),
    'import:accept': (plan) => {
      current().accept(plan);
      endImport();
    },
    'import:cancel': endImport,
    'source:state': ({ datasetId }) => refreshing.stateOf(datasetId),
    'source:allow': ({ datasetId }) => refreshing.allow(datasetId),
    'source:find': ({ datasetId, how }) => refreshing.find(datasetId, how),
    'source:unlink': ({ datasetId }) => refreshing.unlink(datasetId),
    'refresh:preview': ({ datasetId, answers, ...choices }) =>
      refreshing.preview(datasetId, choices, answers),
    'refresh:apply': () => refreshing.apply(),
    'refresh:cancel': () => refreshing.cancel(),
  };
}
