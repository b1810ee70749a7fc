import type { Handlers } from '@shared/ipc/channel';
import type { formatChannels } from '@shared/ipc/format-channels';
import type { ShellContext } from '../context';

export function formatHandlers(context: ShellContext): Handlers<typeof formatChannels> {
  void context;
  return {};
}
