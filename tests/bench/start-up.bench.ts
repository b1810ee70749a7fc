// Both apps are started bare and left alone; their own clocks are read afterwards, so no driver's time is counted.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { root } from '../../build/setup/commands.js';
import { runtimeFlags } from '../../build/setup/runtime.js';
import { saveProject } from '../../electron/storage/project-file';
import { record } from './measure';
import { folder, projectOfSize } from './projects';

const EMPTY_APP = {
  'package.json': '{ "name": "empty", "main": "main.js" }',
  'index.html': `<script>requestAnimationFrame(() => performance.mark('first-frame'))</script>`,
  'main.js': `const { app, BrowserWindow } = require('electron');
    app.whenReady().then(() => new BrowserWindow({ width: 1366, height: 768 }).loadFile(__dirname + '/index.html'));`,
};

async function timeTo(mark, app, ...args) {
  const profile = path.join(folder, `${mark}-profile`);
  const flags = [...runtimeFlags, `--user-data-dir=${profile}`, '--remote-debugging-port=0'];
  const began = Date.now();
  const child = spawn(process.env.DRIFTLINE_ELECTRON, [...flags, app, ...args], { stdio: 'ignore' });
  await sleep(3000);
  const [port] = fs.readFileSync(path.join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
  const page = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts()[0].pages()[0];
  const at = await page.evaluate(
    (mark) => performance.timeOrigin + performance.getEntriesByName(mark)[0].startTime,
    mark,
  );
  await Promise.all([once(child, 'exit'), page.evaluate(() => void setTimeout(window.close))]);
  return at - began;
}

for (const [name, text] of Object.entries(EMPTY_APP)) fs.writeFileSync(path.join(folder, name), text);
const project = path.join(folder, 'small.driftline');
await saveProject(project, projectOfSize(150));

const pairs = [];
for (let round = 0; round < 15; round++)
  pairs.push([await timeTo('first-chart', root, project), await timeTo('first-frame', folder)]);
// The pair with the median ratio. A machine's speed drifts, and the best of each would come from different moments.
const [ours, empty] = pairs.sort((a, b) => a[0] / a[1] - b[0] / b[1])[7];
record('start to first chart / an empty Electron window', ours, empty, { atMost: 2 });
