// A chart of 1,000,000 points, from analysis to pixels, against bare uPlot with the same sums and limits.
import assert from 'node:assert';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { launch, root } from '../e2e/app';
import { record } from './measure';

const [{ output }] = await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: { '@shared': path.join(root, 'shared') } },
  build: {
    write: false,
    target: 'chrome130',
    lib: { entry: path.join(import.meta.dirname, 'drawing-page.ts'), formats: ['iife'], name: 'page' },
  },
});

const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
const { page, kill } = await launch({ profile });
try {
  await page.evaluate(output[0].code);
  const { draw, zoom, signalling } = await page.evaluate(() => globalThis.measureDrawing());
  assert(Math.abs(signalling - 0.5) < 0.05, `${signalling} of the points signal, not half`);
  record('drawing 1,000,000 points, half signalling, to bare uPlot', ...draw, { atMost: 2 });
  record('zooming to a half, a tenth and a hundredth of them, to bare uPlot', ...zoom, { atMost: 2 });
} finally {
  await kill();
  fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
}
