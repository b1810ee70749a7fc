import path from 'node:path';
import { build } from 'vite';
import { preloadConfig } from '../../build/vite-configs.js';

/** Makes one file that plain Node can run, in another process, of a script that uses Driftline's code. */
export async function bundleScript(input, outDir) {
  const name = `${path.parse(input).name}.cjs`;
  const rolldownOptions = {
    input,
    checks: preloadConfig.build.rolldownOptions.checks,
    output: { format: 'cjs', entryFileNames: name },
  };
  await build({
    ...preloadConfig,
    plugins: [],
    build: { ssr: true, outDir, emptyOutDir: false, rolldownOptions },
  });
  return path.join(outDir, name);
}
