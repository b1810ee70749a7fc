import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundleScript } from '../unit/bundle-script';

/** Makes a new Windows under Wine with two drives, Q: and S:, that are one folder, as a share mapped twice is. */
export default async function setUp({ provide }) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-wine-'));
  const env = {
    ...process.env,
    WINEPREFIX: path.join(home, 'prefix'),
    WINEDEBUG: '-all',
    // Wine would offer to download .NET and a browser, and would add entries to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine takes the encoding of file names from the locale.
    LC_ALL: 'C.UTF-8',
    DISPLAY: '',
  };
  const wine = (command, ...args) => execFileSync(command, args, { env, stdio: 'ignore' });
  fs.mkdirSync(env.WINEPREFIX);
  // Otherwise the server stops between tests, and takes seconds to start again.
  wine('wineserver', '--persistent=60');
  wine('wineboot', '--init');
  wine('winecfg', '-v', 'win10');
  const share = path.join(home, 'share');
  fs.mkdirSync(share);
  for (const drive of ['q:', 's:']) fs.symlinkSync(share, path.join(env.WINEPREFIX, 'dosdevices', drive));
  const actions = await bundleScript(path.join(import.meta.dirname, 'actions.ts'), home);
  provide('wine', { env, home, share, actions });

  return () => {
    spawnSync('wineserver', ['--kill'], { env });
    spawnSync('wineserver', ['--wait'], { env });
    fs.rmSync(home, { recursive: true, force: true });
  };
}
