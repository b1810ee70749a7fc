// npm runs this before it packs, and when it installs from a git URL.
import fs from 'node:fs';
import path from 'node:path';
import { root, run, stop } from './setup/commands.js';

const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;

// npm would report success, but leave only a link to its temporary clone, which it then deletes.
if (path.basename(root).startsWith('git-clone') && isGlobal === 'true' && copiesLinks !== 'true') {
  stop('To install from git for the whole PC, add a flag: npm install --global --install-links URL');
}

// A fresh clone has no build tools, and npm leaves them out when it installs from git with --global.
if (!fs.existsSync(path.join(root, 'node_modules/vite'))) {
  const here = ['--global=false', '--location=project', `--prefix=${root}`, '--dry-run=false'];
  run('npm', ['ci', ...here, '--ignore-scripts', '--include=dev', '--loglevel=error'], { stdio: [0, 2, 2] });
}
await import('./bundle.js');
