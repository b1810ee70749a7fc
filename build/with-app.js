// Runs the command given as arguments with a fresh build, a runtime and a display.
import { prepareToDrive } from './setup/prepare.js';

const drive = await prepareToDrive();
drive(process.argv.slice(2));
