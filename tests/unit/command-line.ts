import { execFile } from 'node:child_process';
import path from 'node:path';

/** Runs the built command line on words parted by spaces. */
export function driftline(line, cwd = undefined) {
  const args = [path.resolve(import.meta.dirname, '../../dist/cli.js'), ...line.split(' ')];
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}
