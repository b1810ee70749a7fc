import type { Handlers } from '@shared/ipc/channel';
import type { reportChannels } from '@shared/ipc/report-channels';
import type { ShellContext } from '../context';

/** Loaded when first wanted, since it carries the fonts. */
const reporting = (): Promise<typeof import('../reporting')> => import('../reporting');

export function reportHandlers(context: ShellContext): Handlers<typeof reportChannels> {
  return {
    'report:log': async ({ action }) => (await reporting()).outputLog(context, action),
  };
}
