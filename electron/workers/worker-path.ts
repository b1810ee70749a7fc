import path from 'node:path';

/** The built file of `electron/workers/NAME-worker.ts`. Every bundle lies in the one folder. */
export function workerPath(name: string): string {
  return path.join(__dirname, `${name}-worker.js`);
}
