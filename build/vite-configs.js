import fs from 'node:fs';
import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { root } from './setup/commands.js';

/** @typedef {import('vite').InlineConfig} InlineConfig */

/** @type {InlineConfig} */
const common = {
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: { '@shared': path.join(root, 'shared') } },
};

/** On a slow PC the bundler would print a table of its own timings at every start. */
const checks = { bundlerTimings: false };

/**
 * A CommonJS bundle with every library inside, so that an installed app needs no node_modules.
 * @param {Record<string, string>} input
 * @returns {InlineConfig}
 */
export function nodeBundle(input) {
  return {
    ...common,
    root,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist',
      emptyOutDir: false,
      rolldownOptions: {
        input,
        checks,
        external: ['electron'],
        output: {
          format: 'cjs',
          // One flat folder, so that any chunk finds the workers beside itself.
          entryFileNames: '[name].js',
          chunkFileNames: 'chunk-[name]-[hash].js',
          // V8 folds a const into the loops that use it, but looks up a var each time.
          topLevelVar: false,
        },
      },
    },
  };
}

const workers = fs
  .readdirSync(path.join(root, 'electron/workers'))
  .filter((file) => file.endsWith('-worker.ts'))
  .map((file) => [path.basename(file, '.ts'), `electron/workers/${file}`]);

export const mainConfig = nodeBundle({
  main: 'electron/main.ts',
  cli: 'electron/cli/main.ts',
  ...Object.fromEntries(workers),
});

// Built alone, because a sandboxed preload cannot load shared chunks.
export const preloadConfig = nodeBundle({ preload: 'electron/preload.ts' });

/** @type {InlineConfig} */
export const rendererConfig = {
  ...common,
  root: path.join(root, 'renderer'),
  base: './',
  plugins: [svelte()],
  build: {
    target: 'chrome130',
    outDir: path.join(root, 'dist/renderer'),
    emptyOutDir: false,
    rolldownOptions: { checks },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    modulePreload: { polyfill: false },
  },
};
