import fs from 'node:fs/promises';
import { onTestFinished, vi } from 'vitest';

const OPERATIONS =
  'access chmod chown lstat mkdir mkdtemp open readFile realpath rename rm stat truncate unlink writeFile';
const ON_HANDLES = ['write', 'truncate', 'sync', 'close'];

export const systemError = (code) => Object.assign(new Error(`${code}: raw system text`), { code });

/**
 * Passes every file operation through `around({ name, file, args, proceed })`, which may fail it, delay it or let it
 * proceed. Returns what ends that.
 */
export function interceptFiles(around) {
  const wrap =
    (name, file, real) =>
    (...args) =>
      around({ name, file, args, proceed: (...changed) => real(...(changed.length ? changed : args)) });
  const spies = OPERATIONS.split(' ').map((name) => {
    const real = fs[name];
    return vi.spyOn(fs, name).mockImplementation(async (...args) => {
      const file = String(args[0]);
      const result = await wrap(name, file, real)(...args);
      if (name !== 'open') return result;
      const close = result.close.bind(result);
      for (const method of ON_HANDLES)
        result[method] = wrap(`handle.${method}`, file, result[method].bind(result));
      // A close that reports a failure has closed the file all the same.
      const reportClose = result.close;
      result.close = () => reportClose().finally(close);
      return result;
    });
  });
  const stop = () => spies.forEach((spy) => spy.mockRestore());
  onTestFinished(stop);
  return stop;
}

/** Fails the operations of these names, `times` times in all. */
export function failing(names, code, times = Infinity) {
  return interceptFiles(async ({ name, proceed }) => {
    if (names.includes(name) && times-- > 0) throw systemError(code);
    return proceed();
  });
}

/** What a share that allows writing but not deleting does to an operation in `folder`. */
export async function withoutDeleting(folder, { name, file, proceed }) {
  if (file.startsWith(folder) && ['rename', 'unlink', 'rm'].includes(name)) throw systemError('EPERM');
  return proceed();
}
