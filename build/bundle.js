import fs from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { root } from './setup/commands.js';
import { mainConfig, preloadConfig, rendererConfig } from './vite-configs.js';

const dist = path.join(root, 'dist');
fs.rmSync(dist, { recursive: true, force: true });
for (const config of [mainConfig, preloadConfig, rendererConfig]) await build(config);
fs.writeFileSync(path.join(dist, 'package.json'), '{ "type": "commonjs" }\n');
fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
