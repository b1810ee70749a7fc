import { execSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { packageApp } from '../../build/package-app.js';
import { expect, labFile, test } from './app';
import { exportPdf } from './pdf';

const isWindows = process.platform === 'win32';
const FUSE_ON = '1'.charCodeAt(0);
let output, unpacked, executable, releaseFuses;

test.skip(process.platform === 'darwin', 'A changed fuse would break the bundle’s signature.');

test.beforeAll(async () => {
  output = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline package '));
  await packageApp(['dir'], output);
  unpacked = path.join(
    output,
    fs.readdirSync(output).find((name) => name.endsWith('-unpacked')),
  );
  executable = path.join(unpacked, isWindows ? 'Driftline.exe' : 'driftline-desktop');
  releaseFuses = await getCurrentFuseWire(executable);
  // Playwright needs this one. In all else the package is as it is released.
  await flipFuses(executable, {
    version: FuseVersion.V1,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
});

test.afterAll(() => fs.rmSync(output, { recursive: true, force: true, maxRetries: 10 }));

/** Every web address that Chromium's network stack was asked for, name it looked up and socket it opened. */
function netLogTraffic(file) {
  const { constants, events } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const names = Object.fromEntries(
    Object.entries(constants.logEventTypes).map(([name, type]) => [type, name]),
  );
  return events.flatMap(({ type, params }) => {
    if (/^(https?|wss?):/.test(params?.url)) return [params.url];
    return /^(TCP_CONNECT|UDP_CONNECT|DNS_TRANSACTION|HOST_RESOLVER_MANAGER_JOB)$/.test(names[type])
      ? [names[type]]
      : [];
  });
}

/** Starts the packaged app. `traffic` ends it, and answers with all that it tried to reach. */
async function watched(start, folder) {
  const netLog = path.join(folder, 'net-log.json');
  const driftline = await start({ executable, args: [`--log-net-log=${netLog}`] });
  // Node's own sockets pass Chromium's log by.
  await driftline.app.evaluate(() => {
    globalThis.sockets = [];
    for (const kind of ['net.client.socket', 'udp.socket']) {
      process.getBuiltinModule('diagnostics_channel').subscribe(kind, () => globalThis.sockets.push(kind));
    }
  });
  async function traffic() {
    const sockets = await driftline.app.evaluate(() => globalThis.sockets);
    await driftline.willPress('Don’t Save');
    await driftline.app.close();
    const log = fs.readFileSync(path.join(folder, 'profile/logs/driftline.log'), 'utf8');
    return [...netLogTraffic(netLog), ...sockets, ...(log.match(/Blocked a request.*/g) ?? [])];
  }
  return { driftline, traffic };
}

test('the package has the release fuses, its licences, and no loose code', () => {
  const isOn = (name) => releaseFuses[FuseV1Options[name]] === FUSE_ON;
  const wantedOn = ['RunAsNode', 'OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'];
  const wantedOff = ['EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'];
  expect([...wantedOn, ...wantedOff].filter(isOn)).toEqual(wantedOn);
  const resources = fs.readdirSync(path.join(unpacked, 'resources'));
  expect(resources).toEqual(
    expect.arrayContaining(['app.asar', 'LICENSE.txt', 'THIRD-PARTY-NOTICES.txt', 'examples']),
  );
  expect(resources).not.toContain('app');
});

test('its command line charts and simulates', () => {
  const launcher = path.join(unpacked, 'bin', isWindows ? 'driftline.cmd' : 'driftline');
  const run = (...args) => {
    const words = [launcher, ...args, '--json'].map((word) => `"${word}"`);
    return JSON.parse(execSync(words.join(' '), { cwd: output, encoding: 'utf8' }));
  };
  const workbook = path.join(unpacked, 'resources/examples/fill-weights.xlsx');
  expect(run('chart', workbook, '--target', '67', '--sigma', '8').shifts).toMatchObject([{ side: 'upper' }]);
  const [{ arl, standardError }] = run('arl', '--shift', '1', '--simulate', '20000', '--seed', '1').results;
  expect(Math.abs(arl - 10.376)).toBeLessThan(4 * standardError);
});

test('it imports, charts, simulates and exports with no network request', async ({ start, folder }) => {
  const { driftline, traffic } = await watched(start, folder);
  const { page } = driftline;
  expect(await driftline.app.evaluate(({ app }) => app.getAppPath())).toContain(unpacked);
  await driftline.importWorkbook(labFile('clean.xlsx'));
  const verdict = await page
    .getByText(/^(Signalling|In control|The mean (rose|fell)) (at|on) /)
    .first()
    .innerText();

  await driftline.beginStudy('Start-up limits');
  await page.getByLabel('Shifts', { exact: true }).fill('1');
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await page.getByRole('button', { name: 'Simulate', exact: true }).click();
  await expect(page.getByRole('cell', { name: '50,000' })).toHaveCount(4);
  const firstRow = page.getByRole('table', { name: 'Simulated run lengths' }).getByRole('row').nth(1);
  // The simulated ARL, and the exact one beside it.
  await expect(firstRow).toContainText(/10\.[45]\d.*10\.52/);

  await driftline.menu('show-report');
  await expect(page.getByRole('img', { name: /^Page 1 of/ })).toHaveAttribute('aria-busy', 'false');
  const { pages } = await exportPdf(driftline, path.join(folder, 'report.pdf'));
  expect(pages[0]).toContain(verdict);
  expect(pages.join('')).toContain('clean.xlsx');
  await driftline.menu('help');
  await page.getByRole('article').waitFor();
  expect(await traffic()).toEqual([]);
});

test('that check does see requests, when the test itself makes them', async ({ start, folder }) => {
  const server = http.createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    const { driftline, traffic } = await watched(start, folder);
    await driftline.app.evaluate(async ({ session }, url) => {
      const unguarded = session.fromPartition('control');
      unguarded.webRequest.onBeforeRequest(null);
      await Promise.allSettled([
        unguarded.fetch(`${url}unguarded`),
        session.defaultSession.fetch(`${url}guarded`),
        fetch(url),
      ]);
    }, url);
    expect(await traffic()).toEqual(
      expect.arrayContaining([`${url}unguarded`, `Blocked a request for ${url}guarded`, 'net.client.socket']),
    );
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
