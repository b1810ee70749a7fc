import type { Channel, Handlers } from '@shared/ipc/channel';
import { contract, type Answer, type ChannelName, type Contract } from '@shared/ipc/contract';
import { DROP_WIRE, INVOKE_WIRE } from '@shared/ipc/wires';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import type { ShellContext } from './context';
import type { Documents } from './documents';
import { dataHandlers } from './handlers/data-handlers';
import { designHandlers } from './handlers/design-handlers';
import { fileHandlers } from './handlers/file-handlers';
import { formatHandlers } from './handlers/format-handlers';
import { helpHandlers } from './handlers/help-handlers';
import { importHandlers } from './handlers/import-handlers';
import { projectHandlers } from './handlers/project-handlers';
import { reportHandlers } from './handlers/report-handlers';
import { reviewHandlers } from './handlers/review-handlers';
import { runsHandlers } from './handlers/runs-handlers';
import { schemeHandlers } from './handlers/scheme-handlers';
import { signalHandlers } from './handlers/signal-handlers';
import { standardHandlers } from './handlers/standard-handlers';
import { targetHandlers } from './handlers/target-handlers';
import { explain, log } from './log';
import { windowUrl } from './pages';

const isChannel = (name: unknown): name is ChannelName =>
  typeof name === 'string' && Object.hasOwn(contract, name);

/** The one door into the main process. It checks who is asking, and what. */
export function answerRequests(context: ShellContext, documents: Documents): void {
  const handlers: Handlers<Contract> = {
    ...projectHandlers(context),
    ...fileHandlers(context, documents),
    ...documents.typing.handlers,
    ...dataHandlers(context),
    ...importHandlers(context),
    ...runsHandlers(context),
    ...schemeHandlers(context),
    ...standardHandlers(context),
    ...signalHandlers(context),
    ...designHandlers(context),
    ...formatHandlers(context),
    ...reportHandlers(context),
    ...reviewHandlers(context),
    ...targetHandlers(context),
    ...helpHandlers(context),
  };

  async function answer({ senderFrame }: IpcMainInvokeEvent, work: () => unknown): Promise<Answer<unknown>> {
    try {
      if (senderFrame !== context.window.webContents.mainFrame || senderFrame.url !== windowUrl) {
        log.warn(`Refused a request from ${senderFrame?.url}`);
        throw new Refusal('Only Driftline’s own window may ask that.');
      }
      return { ok: true, value: await work() };
    } catch (error) {
      return { ok: false, message: explain(error) };
    }
  }

  ipcMain.handle(INVOKE_WIRE, (event, name: unknown, payload: unknown) =>
    answer(event, () => {
      if (!isChannel(name)) throw new Refusal('There is no such request.');
      const channel: Channel = contract[name];
      return (handlers[name] as (request: unknown) => unknown)(parseOrRefuse(channel.request, payload));
    }),
  );

  ipcMain.handle(DROP_WIRE, (event, ...files: unknown[]) =>
    answer(event, () => {
      if (!files.every((file): file is string => typeof file === 'string' && file !== '')) {
        throw new Refusal('That is not a file on disk. Save it first, then drop the saved file here.');
      }
      return documents.openAll(files);
    }),
  );
}
