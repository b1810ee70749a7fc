import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { act, begin, shareFolder } from './wine';

test('the code runs as on Windows', async () => {
  expect(await act('platform')).toEqual({ value: 'win32' });
});

test.each([
  ['spaces and accents', ['Contrôle qualité', 'Größe 葡萄糖']],
  ['a path of over 260 characters', ['a', 'b', 'c'].map((letter) => letter.repeat(100))],
])('a project under %s is saved on one drive letter and opened on another', async (_name, parts) => {
  const { on, here } = shareFolder(...parts);
  const name = 'Glycémie à jeun.driftline';
  await act('save', on('Q:', name), 1);
  await act('save', on('Q:', name), 2);
  expect(await act('open', on('S:', name))).toEqual({ value: 2 });
  expect(await act('open', on('S:', `${name}.bak`))).toEqual({ value: 1 });
  expect(fs.readdirSync(here())).toEqual([name, `${name}.bak`]);
});

test('a drive that is not there is named as the cause', async () => {
  expect((await act('save', 'W:\\QC\\line.driftline', 1)).refused).toMatch(
    /^line.driftline could not be saved: .*not there/,
  );
});

describe('a project that another process has open', () => {
  async function held(sharing) {
    const { on, here } = shareFolder();
    const file = on('Q:', 'line.driftline');
    await act('save', file, 1);
    return { file, here, release: await begin('hold', file, sharing) };
  }

  test('for reading is saved in place, though it cannot be replaced', async () => {
    const { file, here, release } = await held('shared');
    const { ino } = fs.statSync(here('line.driftline'));
    expect((await act('save', file, 2)).refused).toBeUndefined();
    await release();
    expect(await act('open', file)).toEqual({ value: 2 });
    expect(fs.statSync(here('line.driftline')).ino).toBe(ino);
    expect(fs.readdirSync(here())).toEqual(['line.driftline', 'line.driftline.bak']);
  });

  test('alone is refused in words, and is whole afterwards', async () => {
    const { file, here, release } = await held('alone');
    expect((await act('save', file, 2)).refused).toBe(
      'line.driftline could not be saved: another program has it locked.',
    );
    expect((await act('open', file)).refused).toBe(
      'line.driftline could not be read: another program has it locked.',
    );
    await release();
    expect(await act('open', file)).toEqual({ value: 1 });
    expect(fs.readdirSync(here())).toEqual(['line.driftline']);
  });
});

test('a project’s mark is seen from another drive letter, and lapses when its process has gone', async () => {
  const { on } = shareFolder();
  const end = await begin('mark', on('Q:', 'line.driftline'));
  expect(await act('mark', on('S:', 'line.driftline'))).toEqual({ value: ['holder'] });
  await end();
  expect(await act('mark', on('S:', 'line.driftline'))).toEqual({ value: ['lapsed'] });
});

test('preferences that are locked are not written over', async () => {
  const { on } = shareFolder('Profil de l’équipe');
  await act('addRecent', on('Q:'), 'first');
  const release = await begin('hold', on('Q:', 'preferences.json'), 'alone');
  expect((await act('addRecent', on('Q:'), 'second')).value.problems).toEqual([
    expect.stringContaining('locked'),
  ]);
  await release();
  expect((await act('addRecent', on('Q:'), 'third')).value).toEqual({
    problems: [],
    recent: ['third', 'first'],
  });
});

test('unsaved work is found by a later process, even after a start at which it was locked', async () => {
  const { on } = shareFolder('Profil de l’équipe');
  await act('keepWork', on('Q:'), 1);
  expect(await act('findWork', on('Q:'))).toEqual({ value: 1 });
  await act('keepWork', on('Q:'), 2, 'sign-out');
  const release = await begin('hold', on('Q:', 'unsaved-work'), 'alone');
  expect((await act('findWork', on('Q:'))).refused).toContain('locked');
  await release();
  expect(await act('findWork', on('Q:'))).toEqual({ value: 2 });
});
