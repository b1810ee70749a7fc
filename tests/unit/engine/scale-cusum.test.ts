import { SIGNAL_UPPER } from '@shared/results/analysis';
import { expect, test } from 'vitest';
import { noise } from '../chart/charts';
import { chartOfZ } from './charts';

test('under a lower-sided chart it sees more spread; on its own it keeps its side', () => {
  const wider = noise(60).map((z) => 3 * z);
  const [main, scale] = chartOfZ(wider, { scheme: { sides: 'lower' }, companions: ['scale'] }).panels;
  expect(main.upper).toBeNull();
  expect(scale.signal.at(-1)).toBe(SIGNAL_UPPER);
  expect(chartOfZ(wider, { scheme: { kind: 'scale', sides: 'lower' } }).panels[0].upper).toBeNull();
});

test('it warns of subgroups, and of coarse rounding where the lower side is watched', () => {
  const warnings = (z, settings) => chartOfZ(z, { companions: ['scale'], ...settings }).warnings.join();
  const rounded = (step) => noise(200).map((z) => Math.round(z / step) * step);
  expect(warnings(noise(200), { data: { size: 4 } })).toMatch(/only how the subgroup means/);
  expect(warnings(rounded(0.5))).toMatch(/steps of 0.5 standard errors/);
  expect(warnings(rounded(0.5), { scheme: { sides: 'upper' } })).toBe('');
  expect(warnings(rounded(0.1))).toBe('');
  expect(warnings(noise(200))).toBe('');
});
