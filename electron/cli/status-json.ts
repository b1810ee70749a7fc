import type { Analysis, Side } from '@shared/results/analysis';
import { statusOf, type State } from '@shared/results/status';
import { headlineOf } from '@shared/wording/verdict';

export interface StatusJson {
  state: State;
  side: Side | null;
  /** A subgroup number. */
  since: number | null;
  headline: string;
}

export function statusJson(analysis: Analysis): StatusJson {
  const { state, side, sinceIndex } = statusOf(analysis);
  const since = sinceIndex === null ? null : analysis.points.subgroup[sinceIndex];
  return { state, side, since, headline: headlineOf(analysis) };
}
