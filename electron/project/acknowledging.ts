import { randomUUID } from 'node:crypto';
import type { Analysis } from '@shared/results/analysis';
import { Answers, type NamedSignal } from '@shared/results/answers';
import { timesOf } from '@shared/results/period';
import { Refusal } from '@shared/refusal';
import type { Acknowledgement, Chart } from '@shared/schema/project';
import { signature } from './signature';

export type Finding = Pick<Acknowledgement, 'cause' | 'action'>;

export function requireCause({ cause }: Finding): void {
  if (cause.trim() === '') throw new Refusal('Give the cause, or say that none was found.');
}

/** Each signal gets an acknowledgement of its own, which can be changed or withdrawn alone. */
export function withAcknowledged(chart: Chart, signals: NamedSignal[], finding: Finding): Chart {
  if (signals.length === 0) return chart;
  const signed = { ...finding, ...signature() };
  const added = signals.map((signal) => ({ id: randomUUID(), ...signal, ...signed }));
  return { ...chart, acknowledgements: [...chart.acknowledgements, ...added] };
}

export function withoutAcknowledgement(chart: Chart, id: string | undefined): Chart {
  return { ...chart, acknowledgements: chart.acknowledgements.filter((other) => other.id !== id) };
}

/** The open signals that had ended before a time. One that goes on at the latest result has not ended. */
export function openBefore(analysis: Analysis, chart: Chart, time: number): NamedSignal[] {
  const times = timesOf(analysis.points);
  if (!times) return [];
  const latest = analysis.points.n.findLastIndex((n) => n > 0);
  const answers = new Answers(analysis, chart.acknowledgements);
  return answers
    .openSignals()
    .filter(({ lastIndex }) => times[lastIndex] < time && lastIndex < latest)
    .map((signal) => answers.toBeAnswered(signal));
}
