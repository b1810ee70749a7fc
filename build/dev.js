// The renderer reloads in place as it is edited; a change to the main process restarts the app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './setup/commands.js';
import { prepareToStart } from './setup/prepare.js';
import { runtimeFlags } from './setup/runtime.js';

const { executable } = await prepareToStart();
const { build, createServer } = await import('vite');
const { mainConfig, preloadConfig, rendererConfig } = await import('./vite-configs.js');

const server = await createServer({ ...rendererConfig, server: { host: '127.0.0.1' } });
await server.listen();
const env = { ...process.env, DRIFTLINE_DEV_SERVER: server.resolvedUrls?.local[0] };

/** @returns {import('node:child_process').ChildProcess} */
function launch() {
  return spawn(executable, [...runtimeFlags, root], { stdio: 'inherit', env }).on('exit', (code) =>
    process.exit(code ?? 0),
  );
}

let app = launch();

/** @returns {Promise<void>} */
async function restart() {
  if (app.killed) return;
  app.removeAllListeners('exit').kill('SIGKILL');
  await once(app, 'exit');
  app = launch();
}

for (const config of [mainConfig, preloadConfig]) {
  let builds = 0;
  const plugin = { name: 'restart', writeBundle: () => (builds++ > 0 ? restart() : undefined) };
  await build({ ...config, plugins: [plugin], build: { ...config.build, watch: {} } });
}
