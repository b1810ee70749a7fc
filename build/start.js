import path from 'node:path';
import { root, run } from './setup/commands.js';
import { prepareToStart } from './setup/prepare.js';
import { runtimeFlags } from './setup/runtime.js';

const { executable } = await prepareToStart();
const files = process.argv.slice(2).map((file) => path.resolve(process.env.INIT_CWD ?? '.', file));
run(executable, [...runtimeFlags, root, ...files]);
