import { run, stop } from './commands.js';
import { ensureDependencies } from './dependencies.js';
import { ensureRuntime } from './runtime.js';
import {
  ensurePoppler,
  ensureSystemPackages,
  hasDisplay,
  toRun,
  toTest,
  virtualDisplay,
} from './system-packages.js';

/** That of GitHub's Windows machines, and of many a lab PC once its display is scaled. */
const SMALLEST_SCREEN = '1024x768';

/** @returns {void} */
export function build() {
  ensureDependencies();
  run(process.execPath, ['build/bundle.js']);
}

/**
 * All that a fresh clone needs before a window can open.
 * @returns {Promise<import('./runtime.js').Runtime>}
 */
export async function prepareToStart() {
  build();
  if (!hasDisplay()) {
    stop(
      'There is no display to open a window on. The command line is built, and draws the same charts:\n\n' +
        '  node dist/cli.js chart examples/fill-weights.xlsx --target 67 --sigma 8 --out chart.svg\n',
    );
  }
  ensureSystemPackages(toRun);
  return ensureRuntime();
}

/**
 * All that tests and benchmarks need.
 * @param {string} [screen] the size of the virtual display, where there is no real one
 * @returns {Promise<(command: string[]) => void>} runs a command that can launch the app
 */
export async function prepareToDrive(screen = SMALLEST_SCREEN) {
  build();
  ensurePoppler();
  ensureSystemPackages([...toRun, ...toTest, ...(hasDisplay() ? [] : virtualDisplay)]);
  const env = { ...process.env, DRIFTLINE_ELECTRON: (await ensureRuntime()).executable };
  const display = hasDisplay() ? [] : ['xvfb-run', '-a', '-s', `-screen 0 ${screen}x24`];
  return (command) => {
    const [program, ...args] = [...display, 'npx', '--no', '--', ...command];
    run(program, args, { env });
  };
}
