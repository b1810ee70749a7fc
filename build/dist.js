// Makes this platform's packages, or those named: `npm run dist -- deb`.
import path from 'node:path';
import { packageApp } from './package-app.js';
import { root, run } from './setup/commands.js';
import { ensureDependencies } from './setup/dependencies.js';

ensureDependencies();
run(process.execPath, ['build/bundle.js']);
for (const file of await packageApp(process.argv.slice(2))) console.log(`Made ${path.relative(root, file)}`);
