import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { backupPath, readProject } from '../../../electron/storage/project-file';
import { bundleScript } from '../bundle-script';
import { scratchFolder } from './folder';

async function versionIn(file) {
  const { values } = (await readProject(file)).project.datasets[0].table.columns[0];
  expect(values.length).toBe(30_000);
  expect(new Set(values).size).toBe(1);
  return values[0] - 0.125;
}

test(
  'killed at 200 random moments, a save leaves the old or the new version',
  { timeout: 300_000 },
  async () => {
    const folder = scratchFolder();
    const saver = await bundleScript(path.join(import.meta.dirname, 'endless-saver.ts'), folder);
    const random = randomLcg(7);

    async function killRepeatedly(file, delays) {
      for (const [round, delay] of delays.entries()) {
        const child = spawn(process.execPath, [saver, file, String(round * 1000)], {
          stdio: ['ignore', 'pipe', 'inherit'],
        });
        let printed = '';
        child.stdout.on('data', (chunk) => (printed += chunk));
        await once(child.stdout, 'data');
        await sleep(delay);
        child.kill('SIGKILL');
        await once(child, 'close');
        const lastDone = Number(printed.trim().split('\n').at(-1));
        expect([lastDone, lastDone + 1]).toContain(await versionIn(file));
        if (round > 0) expect(await versionIn(backupPath(file))).toBeLessThanOrEqual(lastDone);
      }
    }
    const delays = () => Array.from({ length: 100 }, () => random() * 30);
    await Promise.all(
      ['a', 'b'].map((name) => killRepeatedly(path.join(folder, `${name}.driftline`), delays())),
    );

    // Abandoned temporary files show that kills did land in the middle of writing.
    expect(fs.readdirSync(folder).filter((name) => /^~driftline-/.test(name)).length).toBeGreaterThan(0);
  },
);
