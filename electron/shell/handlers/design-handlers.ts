import type { Handlers } from '@shared/ipc/channel';
import type { designChannels } from '@shared/ipc/design-channels';
import type { ShellContext } from '../context';

export function designHandlers(context: ShellContext): Handlers<typeof designChannels> {
  void context;
  return {};
}
