import { prepareToDrive } from './setup/prepare.js';

const drive = await prepareToDrive();
drive(['vitest', 'run']);
drive(['playwright', 'test']);
