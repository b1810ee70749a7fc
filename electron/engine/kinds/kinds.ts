import type { SchemeOf } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { ChartKind, Scheme } from '@shared/schema/scheme';
import type { KindNumerics, RunLengths } from './definition';
import { binomial, c, np, p, poisson, u } from './of-counts';
import { cusum, ewma, vmask, xbar } from './of-level';
import { movingRange, range, scale, sd } from './of-spread';
import { relativeRange } from './relative-range';
import { selfStarting } from './self-starting';
import { variance } from './variance';

const WITH_OWN_PARAMETERS: { [Kind in ChartKind]: KindNumerics<SchemeOf<Kind>> } = {
  cusum,
  vmask,
  ewma,
  xbar,
  range,
  sd,
  'moving-range': movingRange,
  scale,
  variance,
  'self-starting': selfStarting,
  'relative-range': relativeRange,
  poisson,
  c,
  u,
  binomial,
  p,
  np,
};

/** How each kind of chart is computed. */
export const NUMERICS: Record<ChartKind, KindNumerics<Scheme>> = WITH_OWN_PARAMETERS;

/** Refuses a kind that has none, in its own words. */
export function runLengthsOf(kind: ChartKind): RunLengths<Scheme> {
  const { runLengths } = NUMERICS[kind];
  if ('none' in runLengths) throw new Refusal(runLengths.none);
  return runLengths;
}
