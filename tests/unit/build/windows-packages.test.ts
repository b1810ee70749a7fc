import fs from 'node:fs';
import { APP_ID } from '@shared/app-info';
import { expect, test } from 'vitest';
import { quotedForWindows } from '../../../build/setup/commands.js';

// The values follow Microsoft's rules for parsing a command line. The Windows tests give the same to a real one.
test.each([
  [String.raw`--prefix=C:\My lab` + '\\', String.raw`"--prefix=C:\My lab\\"`],
  [String.raw`C:\a\b`, String.raw`"C:\a\b"`],
  [String.raw`say \"hi"`, String.raw`"say \\\"hi\""`],
])('%s is quoted for Windows as %s', (arg, quoted) => {
  expect(quotedForWindows(arg)).toBe(quoted);
});

test('the window claims the id that the installer gives its shortcuts', () => {
  expect(/^appId: (\S+)/m.exec(fs.readFileSync('electron-builder.yml', 'utf8'))[1]).toBe(APP_ID);
});
