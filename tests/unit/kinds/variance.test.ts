import { designWishSchema } from '@shared/ipc/design-channels';
import { verdictOf } from '@shared/wording/verdict';
import { expect, test } from 'vitest';
import { designFor } from '../../../electron/engine/runlength/designer';
import { runLengthSummary } from '../../../electron/engine/runlength/summary';
import { chartOf, rounded } from '../engine/charts';
import { scheme } from '../runlength/schemes';

const variance = (more) => ({ kind: 'variance', sides: 'upper', ...more });

/** Duplicates whose s²/σ² are 2, 4.5, none, 0 and 8. */
const chart = (more) =>
  chartOf(
    { a: [0, 10, 5, 3, 0], b: [4, 16, null, 3, 8] },
    { data: { values: ['a', 'b'] }, estimation: { target: 4, sigma: 2 }, scheme: variance(more) },
  );

test('adds up s²/σ² less k on either side, and passes a single result by', () => {
  const [rising] = chart({ k: 1.5, h: 3.5 }).panels;
  expect(rounded(rising.upper)).toEqual([0.5, 3.5, 3.5, 2, 8.5]);
  expect([...rising.signal]).toEqual([0, 0, 0, 0, 1]);
  expect(rounded(chart({ k: 0.5, sides: 'lower' }).panels[0].lower)).toEqual([0, 0, 0, -0.5, 0]);
});

test('its verdict does not quote a mean that is on target', () => {
  const { headline, details } = verdictOf(chart({ k: 1.5, h: 3.5 }), []);
  expect(headline).toContain('Variance CUSUM chart above the upper limit');
  expect(details.join(' ')).not.toContain('mean');
});

// h is from scusum.crit of R spc 0.6.7.
test.each([
  ['upper', 1.5, 1.4597, 3.4595],
  ['lower', 0.5, 0.4621, 0.77783],
])('on the %s side it is designed from a ratio of sigmas of %d', (sides, detect, k, h) => {
  const wish = designWishSchema.parse({ scheme: variance({ sides, detect }), size: 5, arl0: 370 });
  expect(designFor({ ...wish, inUse: null }).scheme).toMatchObject({ k, h });
  expect(runLengthSummary(scheme(variance({ sides, k, h })), 5).figures.shift).toBe(detect - 1);
});

test('refuses both sides at once, and a lower sum that cannot move', () => {
  expect(() => chart({ sides: 'both' })).toThrow(/watches one side/);
  expect(() => chart({ sides: 'lower', k: 0 })).toThrow(/never moves/);
});
