import { describe, expect, test } from 'vitest';
import { signalsOf } from '@shared/results/signals';
import { statusOf } from '@shared/results/status';
import { verdictOf } from '@shared/wording/verdict';
import { analyse } from '../../../electron/engine/charts/analyse';
import { chartOfZ, settingsOf, STANDARD, tableOf } from './charts';

const times = (count, value) => Array(count).fill(value);
const LEVEY_JENNINGS = { companions: ['xbar'], runsTests: { set: 'westgard' } };
const verdict = (z, settings) => verdictOf(chartOfZ(z, settings), []);

function standing(z, settings) {
  const { state, side, sinceIndex } = statusOf(chartOfZ(z, settings));
  return [state, side, sinceIndex === null ? null : sinceIndex + 1];
}

describe('the status', () => {
  test('is that of the last subgroup with a result', () => {
    // The upper sum runs 2.5, 5, 7.5, 7.
    expect(standing([3, 3, 3, 0, null])).toEqual(['signalling', 'upper', 3]);
    expect(standing([3, 3, 3, ...times(5, 0)])).toEqual(['in-control', null, null]);
  });

  test('dates from the unbroken signal, which a gap does not break', () => {
    // 5.5, 4.5, 5.5, gap, 6.
    expect(standing([6, -0.5, 1.5, null, 1])).toEqual(['signalling', 'upper', 3]);
  });

  test('takes its side from the main chart, and else from a companion', () => {
    expect(standing([...times(10, 2), -3.5], { companions: ['xbar'] })).toEqual(['signalling', 'upper', 4]);
    expect(standing([0, 0, -3.5], { companions: ['xbar'] })).toEqual(['signalling', 'lower', 3]);
  });

  test('keeps a lasting rise ahead of one wild result, but not of a lasting fall', () => {
    expect(standing([...times(40, 2), -8])).toEqual(['signalling', 'upper', 4]);
    expect(standing([...times(40, 2), ...times(6, -2)])).toEqual(['signalling', 'lower', 44]);
  });

  test('is a warning where only a warning rule fails, and signalling where another does', () => {
    const rules = { runsTests: { set: 'westgard' } };
    expect(standing([0, 2.5], rules)).toEqual(['warning', null, null]);
    expect(standing([0, -2.1, -2.1], rules)).toEqual(['signalling', 'lower', 3]);
  });

  test('can be asked of an earlier point', () => {
    expect(statusOf(chartOfZ([3, 3, 3, ...times(9, 0)]), 4)).toMatchObject({ index: 3, sinceIndex: 2 });
  });
});

describe('signals', () => {
  const spans = (z, settings) =>
    signalsOf(chartOfZ(z, settings)).map(({ index, lastIndex }) => [index + 1, lastIndex + 1]);
  const restarting = { scheme: { restart: 'zero' } };

  test('are one where several charts and rules fail at a point', () => {
    expect(signalsOf(chartOfZ([0, 0, 6], LEVEY_JENNINGS))).toMatchObject([
      { index: 2, what: 'Upward shift', source: 'CUSUM, Individuals, Rule 1-3s', warningOnly: false },
    ]);
  });

  test('that follow one another on one side are one shift under a restart scheme', () => {
    const z = [3, 3, 3, 0, 3, 3, 3, 3, 3, 3];
    expect(spans(z, restarting)).toEqual([[3, 10]]);
    expect(standing(z, restarting)).toEqual(['signalling', 'upper', 3]);
  });

  test('are apart after a long rest, on the other side, or in another stage', () => {
    expect(spans([3, 3, 3, ...times(4, 0), 3, 3, 3], restarting)).toHaveLength(2);
    expect(spans([3, 3, 3, -3, -3, -3, 3, 3, 3], restarting)).toHaveLength(3);
    const table = tableOf({ x: times(6, 3), lot: [...'aaabbb'] });
    const settings = settingsOf({ ...restarting, estimation: STANDARD, data: { stage: 'lot' } });
    expect(signalsOf(analyse(table, settings))).toHaveLength(2);
  });
});

describe('the verdict', () => {
  test('says since when a shift signals, where it began and how large it is', () => {
    expect(verdict([0, 0, -3, -3, -3, -1])).toEqual({
      tone: 'signal',
      headline: 'Signalling at subgroup 6: downward shift since subgroup 5.',
      details: [
        'It probably began at subgroup 3; the mean from there to the signal is -3, 3 σ below the target of 0.',
        'The latest result is -1, 1 σ below the target of 0.',
      ],
    });
  });

  test('is calm in control', () => {
    expect(verdict([0, 1, -1])).toEqual({
      tone: 'good',
      headline: 'In control at subgroup 3.',
      details: ['No signal in 3 subgroups.'],
    });
  });

  test('says when the last signal ended', () => {
    expect(verdict([3, 3, 3, ...times(10, 0)]).details).toEqual([
      'The last signal (upward shift) ended at subgroup 7, 6 subgroups ago, and is not acknowledged.',
    ]);
  });

  test('does not call a shift ended just because its sum restarted', () => {
    expect(verdict([3, 3, 3, 3], { scheme: { restart: 'zero' } }).details.join(' ')).toContain('too soon');
  });

  test('leads with this morning, by date, whatever signalled before', () => {
    const x = [3, 3, 3, ...times(20, 0), -3.6];
    const table = tableOf({ x, day: x.map((_, row) => Date.UTC(2026, 2, 8 + row, 7, 31)) });
    table.columns[1].type = 'date';
    const settings = settingsOf({ estimation: STANDARD, companions: ['xbar'], data: { label: 'day' } });
    expect(verdictOf(analyse(table, settings), []).headline).toBe(
      'Signalling on 31 Mar 2026 07:31: Individuals chart below the lower limit.',
    );
  });

  test('mentions a far result that the sum has yet to signal', () => {
    expect(verdict([0, 0, 3.6]).details[0]).toBe('The latest result is 3.6, 3.6 σ above the target of 0.');
  });

  test('names the chart that was first to signal the present shift', () => {
    expect(verdict([0, 3.5, 2, 2], { companions: ['xbar'] }).details).toContain(
      'First chart to signal: Individuals, at subgroup 2.',
    );
  });
});
