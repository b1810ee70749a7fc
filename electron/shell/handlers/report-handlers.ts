import type { Handlers } from '@shared/ipc/channel';
import type { reportChannels } from '@shared/ipc/report-channels';
import type { ShellContext } from '../context';

export function reportHandlers(context: ShellContext): Handlers<typeof reportChannels> {
  void context;
  return {};
}
