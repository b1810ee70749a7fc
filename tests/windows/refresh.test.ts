import fs from 'node:fs';
import { expect, test } from 'vitest';
import { act, begin, driftline, shareFolder } from './wine';

const WORKBOOK = 'résultats 1.csv';
const KNOWN = ['--target', '10', '--sigma', '1'];

async function refresh(project) {
  const { status, stdout, stderr } = await driftline('chart', project, '--refresh', '--json');
  return status === 0 ? JSON.parse(stdout).points.map(({ mean }) => mean) : stderr.trim();
}

test('a workbook that is being saved is never read in part, and is read once it is free', async () => {
  const { on, here } = shareFolder();
  const project = on('Q:', 'qc.driftline');
  fs.writeFileSync(here(WORKBOOK), 'Result\r\n10\r\n11\r\n');
  await driftline('chart', on('Q:', WORKBOOK), ...KNOWN, '--out', project);
  const finish = await begin('saveSlowly', on('Q:', WORKBOOK), 'Result|10|11|13|12|');
  expect(await act('sourceState', project)).toEqual({ value: 'current' });
  expect(await refresh(project)).toBe(`${WORKBOOK} could not be read: another program has it locked.`);
  await finish();
  expect(await act('sourceState', project)).toEqual({ value: 'changed' });
  expect(await refresh(project)).toEqual([10, 11, 13, 12]);
});

test('a workbook that is locked for a moment is waited for', async () => {
  const { on, here } = shareFolder();
  fs.writeFileSync(here(WORKBOOK), 'Result');
  expect(await act('readOnceFree', on('Q:', WORKBOOK))).toEqual({ value: 'Result' });
});

test('a folder of exports is found from the project, under another drive letter and a long path', async () => {
  const { on, here } = shareFolder('Contrôle qualité', 'x'.repeat(130), 'y'.repeat(130));
  fs.mkdirSync(here('first', 'Exports'), { recursive: true });
  fs.writeFileSync(here('first', 'Exports', '1.csv'), 'Date,Result\r\n2026-03-01,10\r\n2026-03-02,11\r\n');
  await driftline(
    'chart',
    on('Q:', 'first', 'Exports'),
    ...KNOWN,
    '--out',
    on('Q:', 'first', 'qc.driftline'),
  );
  fs.renameSync(here('first'), here('second'));
  fs.writeFileSync(here('second', 'Exports', '2.csv'), 'Date,Result\r\n2026-03-03,13\r\n');
  expect(await refresh(on('S:', 'second', 'qc.driftline'))).toEqual([10, 11, 13]);
});

test('a workbook on another drive is known by its full path alone', async () => {
  const { on, here } = shareFolder();
  fs.writeFileSync(here(WORKBOOK), 'Result\r\n10\r\n11\r\n');
  await driftline('chart', on('Q:', WORKBOOK), ...KNOWN, '--out', on('S:', 'qc.driftline'));
  const { source } = JSON.parse(fs.readFileSync(here('qc.driftline'), 'utf8')).datasets[0];
  expect(source).toMatchObject({ path: on('Q:', WORKBOOK), relativePaths: [null] });
});
