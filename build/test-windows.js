// Runs the command line and the code that handles files on Windows' own Node, under Wine.
import { run } from './setup/commands.js';
import { ensureNode, windowsNode } from './setup/other-nodes.js';
import { build } from './setup/prepare.js';
import { ensureSystemPackages, wine } from './setup/system-packages.js';

const env = { ...process.env, DRIFTLINE_WINDOWS_NODE: ensureNode(windowsNode) };
ensureSystemPackages(wine);
build();
const vitest = ['vitest', 'run', '--config', 'tests/windows/vitest.config.ts', ...process.argv.slice(2)];
run('npx', ['--no', '--', ...vitest], { env });
