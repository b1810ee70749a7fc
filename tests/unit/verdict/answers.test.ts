import { Answers } from '@shared/results/answers';
import { needOf } from '@shared/results/needs';
import { verdictOf } from '@shared/wording/verdict';
import { expect, test } from 'vitest';
import { openBefore, withAcknowledged } from '../../../electron/project/acknowledging';
import { individuals, numbers } from '../chart/charts';

const FINDING = { cause: 'Old reagent', action: '' };
const day = (date) => Date.UTC(2026, 0, date);

/** A result a day from 1 January, on an individuals chart. */
const daily = (z, settings) =>
  individuals(z, {
    columns: [
      numbers(
        'Date',
        z.map((_, at) => day(at + 1)),
        'date',
      ),
    ],
    settings: { data: { label: 'Date' }, scheme: { kind: 'xbar' }, ...settings },
  });
const openOf = (analysis, chart) => new Answers(analysis, chart.acknowledgements).openSignals();

function answering({ analysis, chart }, pick) {
  const answers = new Answers(analysis, chart.acknowledgements);
  return withAcknowledged(chart, [answers.toBeAnswered(pick(answers.openSignals()))], FINDING);
}

test('a point that fails three charts and rules is acknowledged once', () => {
  const made = daily([0, 0, 6], { scheme: {}, companions: ['xbar'], runsTests: { set: 'westgard' } });
  expect(openOf(made.analysis, made.chart)).toHaveLength(1);
  const chart = answering(made, ([signal]) => signal);
  expect(chart.acknowledgements).toMatchObject([{ answers: ['cusum:upper', 'xbar:upper', 'rule:1-3s'] }]);
  expect(needOf(made.analysis, chart.acknowledgements)).toBe('acknowledged');
});

test('an old signal that was acknowledged does not answer this morning’s', () => {
  const made = daily([4, 0, 0, 4]);
  const { acknowledgements } = answering(made, ([first]) => first);
  expect(needOf(made.analysis, acknowledgements)).toBe('signalling');
  expect(verdictOf(made.analysis, acknowledgements).details.join(' ')).not.toContain('acknowledged');
});

test('the verdict says whether the present signal, or the last, was answered', () => {
  const said = (made) =>
    verdictOf(made.analysis, answering(made, (open) => open.at(-1)).acknowledgements).details;
  expect(said(daily([4, 0, 4]))).toContain('The present signal is acknowledged; 1 other is not.');
  expect(said(daily([4, 0, 0])).join(' ')).toContain(
    'ended on 1 Jan 2026, 2 subgroups ago, and was acknowledged',
  );
});

test('everything before a date leaves open what went on that day, or goes on still', () => {
  const { analysis, chart } = daily([4, 0, 4, 4, 0, 4, 4]);
  const rowsBefore = (date) => openBefore(analysis, chart, day(date)).map(({ row }) => row);
  expect([1, 2, 4, 5, 31].map(rowsBefore)).toEqual([[], [0], [0], [0, 2], [0, 2]]);
});
