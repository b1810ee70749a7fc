import type { Handlers } from '@shared/ipc/channel';
import type { schemeChannels } from '@shared/ipc/scheme-channels';
import type { ShellContext } from '../context';

export function schemeHandlers(context: ShellContext): Handlers<typeof schemeChannels> {
  void context;
  return {};
}
