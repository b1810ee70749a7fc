import type { Handlers } from '@shared/ipc/channel';
import type { helpChannels } from '@shared/ipc/help-channels';
import type { ShellContext } from '../context';

export function helpHandlers(context: ShellContext): Handlers<typeof helpChannels> {
  void context;
  return {};
}
