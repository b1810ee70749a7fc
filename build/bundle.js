import fs from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { thirdPartyNotices } from './notices.js';
import { root } from './setup/commands.js';
import { mainConfig, preloadConfig, rendererConfig } from './vite-configs.js';

/** @type {string[]} */
const bundled = [];

/** @type {import('vite').Plugin} */
const listModules = {
  name: 'list-modules',
  renderChunk: (_code, { moduleIds }) => void bundled.push(...moduleIds),
};

const dist = path.join(root, 'dist');
fs.rmSync(dist, { recursive: true, force: true });
for (const config of [mainConfig, preloadConfig, rendererConfig]) {
  await build({ ...config, plugins: [config.plugins, listModules] });
}
fs.writeFileSync(path.join(dist, 'package.json'), '{ "type": "commonjs" }\n');
fs.writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(bundled));
fs.copyFileSync(path.join(root, 'LICENSE'), path.join(dist, 'LICENSE.txt'));
fs.copyFileSync(path.join(root, 'build/icon.png'), path.join(dist, 'icon.png'));
fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
