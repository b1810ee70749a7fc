import type { Handlers } from '@shared/ipc/channel';
import type { importChannels } from '@shared/ipc/import-channels';
import type { ShellContext } from '../context';

export function importHandlers(context: ShellContext): Handlers<typeof importChannels> {
  void context;
  return {};
}
