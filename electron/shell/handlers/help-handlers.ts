import fs from 'node:fs/promises';
import path from 'node:path';
import type { Handlers } from '@shared/ipc/channel';
import type { helpChannels } from '@shared/ipc/help-channels';
import type { ShellContext } from '../context';

/** The build writes these beside the bundles. */
const builtText = (name: string): Promise<string> => fs.readFile(path.join(__dirname, name), 'utf8');

export function helpHandlers(context: ShellContext): Handlers<typeof helpChannels> {
  void context;
  const { electron, chrome, node } = process.versions;
  return {
    'help:about': async () => ({
      runtime: `Electron ${electron}, Chromium ${chrome}, Node.js ${node}, ${process.platform} ${process.arch}`,
      licence: await builtText('LICENSE.txt'),
      notices: await builtText('THIRD-PARTY-NOTICES.txt'),
    }),
  };
}
