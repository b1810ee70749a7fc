// Runs the command given as arguments with a fresh build, a runtime and a display. `--screen=WxH` may come first.
import { prepareToDrive } from './setup/prepare.js';

const args = process.argv.slice(2);
const screen = /^--screen=(\d+x\d+)$/.exec(args[0])?.[1];
const drive = await prepareToDrive(screen);
drive(args.slice(screen ? 1 : 0));
