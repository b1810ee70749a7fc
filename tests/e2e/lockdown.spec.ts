import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import fs from 'node:fs';
import path from 'node:path';
import { runtimeFlags } from '../../build/setup/runtime.js';
import { expect, invoke, root, test } from './app';

test('the page has no Node, and cannot reach a server, a file, another window or a device', async ({
  driftline,
}) => {
  const { app, page, faults } = driftline;
  let requests = 0;
  const server = http.createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;

  const seen = await page.evaluate(async (url) => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.injected = true' });
    document.head.append(script);
    return {
      node: [typeof require, typeof process],
      inlineScriptRan: 'injected' in window,
      fetched: await fetch(url).then(
        () => true,
        () => false,
      ),
      opened: window.open(url) !== null,
      notifications: await Notification.requestPermission(),
    };
  }, url);
  expect(seen).toEqual({
    node: ['undefined', 'undefined'],
    inlineScriptRan: false,
    fetched: false,
    opened: false,
    notifications: 'denied',
  });

  // The main process has no content security policy, so this tries the block behind it.
  const fetchFromMain = ({ net }, url) =>
    net.fetch(url).then(
      ({ status }) => status,
      ({ message }) => message,
    );
  expect(await app.evaluate(fetchFromMain, url)).toContain('ERR_BLOCKED_BY_CLIENT');
  expect(await app.evaluate(fetchFromMain, 'app://driftline/..%2Fmain.js')).toBe(404);

  const navigation = await app.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const tried = new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return tried;
  }, url);
  expect(navigation).toBe(true);
  expect(requests).toBe(0);
  expect(await (await fetch(url)).text()).toBe('1');
  server.close();
  expect(faults.splice(0).join()).toContain('Content Security Policy');
});

test('requests are checked for their sender, name and payload', async ({ driftline: { app, page } }) => {
  expect(await invoke(page, 'constructor')).toEqual({ ok: false, message: 'There is no such request.' });
  expect(await invoke(page, 'chart:analysis', { chartId: 7 })).toMatchObject({
    ok: false,
    message: expect.stringContaining('chartId'),
  });
  expect(await invoke(page, 'file:open-recent', { id: 'package.json' })).toMatchObject({ ok: false });
  const madeUp = await page.evaluate(() => window.driftline.openDropped(new File(['1'], 'package.json')));
  expect(madeUp).toMatchObject({ ok: false, message: expect.stringContaining('not a file on disk') });

  const fromElsewhere = await app.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('data:text/html,');
      return other.webContents.executeJavaScript(
        'window.driftline.invoke("project:view", new Map()).then((parcel) => parcel.get("contents"))',
      );
    },
    path.join(root, 'dist/preload.js'),
  );
  expect(fromElsewhere).toEqual({ ok: false, message: 'Only Driftline’s own window may ask that.' });
});

test('a second start hands its project to the first and ends', async ({ driftline, folder }) => {
  const project = path.join(folder, 'format-1.driftline');
  fs.copyFileSync(path.join(root, 'tests/fixtures/projects/format-1.driftline'), project);
  const args = [
    ...(process.env.CI ? ['--no-sandbox'] : runtimeFlags),
    root,
    `--user-data-dir=${path.join(folder, 'profile')}`,
    project,
  ];
  const [status] = await once(spawn(process.env.DRIFTLINE_ELECTRON, args, { stdio: 'ignore' }), 'exit');
  expect(status).toBe(0);
  await expect.poll(driftline.title).toBe('format-1 – Driftline');
});
