import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { inject, onTestFinished, vi } from 'vitest';

const { env, home, share, actions } = inject('wine');

export const root = path.resolve(import.meta.dirname, '../..');
export const nodeExe = process.env.DRIFTLINE_WINDOWS_NODE;
export const actionsScript = actions;

/** A path of this machine as Windows sees it. */
export const onDriveZ = (file) => `Z:${file.replaceAll('/', '\\')}`;

/** A new folder on the share. `on('Q:', name)` is a file in it for Windows, and `here(name)` the same for the test. */
export function shareFolder(...parts) {
  const below = [randomUUID().slice(0, 8), ...parts];
  const here = (...names) => path.join(share, ...below, ...names);
  fs.mkdirSync(here(), { recursive: true });
  return { here, on: (drive, ...names) => [drive, ...below, ...names].join('\\') };
}

export async function runOnWindows(program, args) {
  // Node under Wine cannot write to a pipe.
  const outputs = ['out', 'err'].map((ending) => path.join(home, `${randomUUID()}.${ending}`));
  const descriptors = outputs.map((file) => fs.openSync(file, 'w'));
  const child = spawn('wine', [program, ...args], { env, stdio: ['ignore', ...descriptors] });
  onTestFinished(() => void child.kill());
  const [status] = await once(child, 'exit');
  for (const descriptor of descriptors) fs.closeSync(descriptor);
  const [stdout, stderr] = outputs.map((file) => fs.readFileSync(file, 'utf8'));
  return { status, stdout, stderr };
}

export const driftline = (...args) =>
  runOnWindows(nodeExe, [onDriveZ(path.join(root, 'dist/cli.js')), ...args]);

/** Does one of actions.ts, and answers with its `value`, or why it was `refused`. */
export async function act(name, ...args) {
  const { status, stdout, stderr } = await runOnWindows(nodeExe, [
    onDriveZ(actions),
    name,
    ...args.map(String),
  ]);
  if (status !== 0) throw new Error(`${name} ended with status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Starts an action that pauses, in a process of its own. Answers, once it has paused, with what lets it end. */
export async function begin(name, ...args) {
  const signal = path.join(home, randomUUID());
  const ended = act(name, ...args, onDriveZ(signal));
  await vi.waitUntil(() => fs.existsSync(`${signal}.ready`), { timeout: 60_000 });
  return () => {
    fs.writeFileSync(`${signal}.go`, '');
    return ended;
  };
}
