import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { readScheme, schemeFile } from '../../../electron/storage/scheme-file';
import { withScheme } from '../../../electron/project/scheme-settings';
import { settingsOf, tableOf } from './charts';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const table = tableOf({ x: [10.1, 9.7, 10.4, 9.9, 11.3, 11.8, 12.6] });

function read(name, contents, values = ['x']) {
  fs.writeFileSync(path.join(folder, name), contents);
  return readScheme(path.join(folder, name), values);
}

async function saved(name, settings) {
  const baseline = settingsOf({ estimation: { estimateFrom: [[1, 4]] }, ...settings }, table);
  const analysis = analyse(table, baseline);
  return { analysis, ...(await schemeFile(name, baseline, analysis)) };
}

test.each([
  ['a.json', { scheme: { kind: 'ewma', lambda: 0.1 }, companions: ['cusum'], dataUnits: true }],
  ['b.csv', { scheme: { h: 4, headStart: 2 } }],
  ['c.xlsx', { scheme: { sides: 'lower', k: 0 } }],
  ['d.csv', { scheme: { kind: 'vmask' }, mask: { errorRates: { alpha: 0.05, beta: 0.1, delta: 1.5 } } }],
  ['e.csv', { scheme: { k: 0.2, h: 2 }, parametersInDataUnits: true }],
])('%s with %j gives the same chart without the baseline', async (name, settings) => {
  const { analysis, contents } = await saved(name, settings);
  const again = analyse(table, withScheme(settingsOf(), await read(name, contents)));
  expect(again.panels).toEqual(analysis.panels);
  expect(again.stages[0].sigmaOrigin).toEqual({ from: 'entered' });
});

test('a two-sided tabular scheme is two ONESIDED rows', async () => {
  const { contents } = await saved('f.csv', { estimation: { target: [10], sigma: [0.3] } });
  expect(contents.trim().split('\r\n')).toEqual([
    '_VAR_,_SUBGRP_,_TYPE_,_LIMITN_,_H_,_K_,_HSTART_,_SCHEME_,_MU0_,_DELTA_,_STDDEV_,_ALPHA_,_BETA_',
    'x,,STANDARD,1,5,0.5,0,ONESIDED,10,1,0.3,,',
    'x,,STANDARD,1,5,0.5,0,ONESIDED,10,-1,0.3,,',
  ]);
});

test('a scheme that a SAS table cannot hold is refused, not trimmed', async () => {
  await expect(saved('g.csv', { scheme: { limits: 'fir' } })).rejects.toThrow(
    /no column for start-up limits/,
  );
});

test('a table from SAS may have several variables, missing values and error rates', async () => {
  const text =
    '_var_;_scheme_;_h_;_alpha_;_delta_;_mu0_;_stddev_;_limitn_\nw;onesided;3;.;-1;5;1;4\nX;TWOSIDED;.;0,1;1;8,125;.;V';
  expect(await read('h.csv', text)).toMatchObject({
    target: 8.125,
    sigma: null,
    nominalSize: null,
    scheme: { kind: 'vmask', k: 0.5, h: expect.closeTo(Math.log(20), 12) },
  });
  expect(await read('h.csv', text, ['w'])).toMatchObject({
    nominalSize: 4,
    scheme: { sides: 'lower', h: 3, k: 0.5 },
  });
  await expect(read('h.csv', text, ['y'])).rejects.toThrow(/several variables \(w, X\)/);
});

test('a file of format version 1 still opens', async () => {
  expect(
    await readScheme(path.join(import.meta.dirname, '../../fixtures/schemes/version-1.json'), []),
  ).toMatchObject({
    values: ['Result'],
    subgroup: 'Batch',
    target: expect.closeTo(67.136, 9),
    sigma: expect.closeTo(7.24808480528052, 9),
    scheme: { h: 4, headStart: 1, limits: 'gfir', restart: 'zero' },
    display: {
      companions: ['range'],
      runsTests: { set: 'westgard', off: ['1-2s'] },
      specification: { lower: 40 },
    },
  });
});

test('files of format version 2 still open', async () => {
  const kept = (name) => readScheme(path.join(import.meta.dirname, '../../fixtures/schemes', name), []);
  expect(await kept('version-2.json')).toMatchObject({
    target: 60,
    sigma: expect.closeTo(30, 9),
    transform: { kind: 'box-cox', lambda: 0.25 },
    display: { runsTests: { set: 'nelson', actions: { 2: 'warn' }, counts: { 2: 7 } } },
  });
  expect(await kept('version-2-counts.json')).toMatchObject({
    outOf: 'Tested',
    target: 0.05,
    sigma: null,
    scheme: { kind: 'binomial', detect: 0.1, h: 6, sides: 'upper' },
  });
});

test.each([
  [{}, 1],
  [{ transform: { kind: 'log10' } }, 2],
  [{ runsTests: { set: 'nelson', counts: { 2: 7 } } }, 2],
  [{ runsTests: { set: 'nelson', actions: { 2: 'warn' } } }, 2],
  [{ scheme: { kind: 'c' } }, 2],
])('%j is saved as version %d, the earliest that holds it', async (changes, version) => {
  const table = tableOf({ x: [3, 5, 4, 6] });
  const settings = settingsOf(changes, table);
  const { contents } = await schemeFile('a.json', settings, analyse(table, settings));
  expect(JSON.parse(contents).version).toBe(version);
});

test.each([
  ['{"format":"driftline-scheme","version":3}', /newer version/],
  ['{"format":"driftline-scheme","vers', /damaged/],
  ['{"a":1}', /not a Driftline scheme/],
  ['a,b\n1,2', /_SCHEME_ column/],
  ['_SCHEME_,_H_,_K_\nONESIDED,5,0.5', /_DELTA_/],
  ['_SCHEME_,_H_,_DELTA_\nONESIDED,five,1', /_H_ must be a plain number/],
  ['_SCHEME_,_H_,_DELTA_\nONESIDED,0,1', /h must be greater than 0/],
  ['_SCHEME_,_H_,_DELTA_\nONESIDED,5,1\nONESIDED,4,-1', /rows differ/],
  ['_SCHEME_,_H_,_DELTA_\nONESIDED,5,1\nONESIDED,5,1', /opposite signs/],
])('%j is refused', async (text, message) => {
  await expect(read('bad.txt', text)).rejects.toThrow(message);
});
