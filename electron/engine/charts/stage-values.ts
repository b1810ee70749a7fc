import { Refusal } from '@shared/refusal';
import type { Origin, Stage } from '@shared/results/analysis';
import { onChartScale, stretchAt } from '@shared/results/own-units';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { STANDARD_FIELDS, type StandardField } from '@shared/schema/stage-standards';
import type { Standard } from '@shared/schema/standards';
import { baselineOf, type Baseline } from './baseline';
import { estimateSigma, TooLittleForSigma } from './estimate-sigma';
import type { Span, Subgroups } from './subgroups';
import { LARGEST } from '../numerics/tolerance';

export interface Value {
  value: number;
  origin: Origin;
}

/** What one stage's target and sigma can come from. */
export interface Sources {
  data: Subgroups;
  settings: ChartSettings;
  span: Span;
  standard: Standard | null;
  /** 1 for each point that is chosen for estimation, and for each that is at least not excluded. */
  chosen: Uint8Array;
  notExcluded: () => Uint8Array;
  restartAfter: Uint8Array;
  previous: Stage | undefined;
  /** The first sigma that a later stage is given, for a first stage that can give none. */
  laterSigma: () => number | null;
}

export type StageValues = Pick<Stage, 'target' | 'targetOrigin' | 'sigma' | 'sigmaOrigin' | 'provisional'>;

export function givenValue(
  { standard, settings: { estimation } }: Sources,
  field: StandardField,
): Value | null {
  const own = standard?.[field] ?? null;
  const value = own ?? estimation[field];
  if (value === null) return null;
  if (Math.abs(value) > LARGEST) throw new Refusal(`The ${field} is too large: the most is ${LARGEST}.`);
  return { value, origin: standard && own !== null ? standard[`${field}Origin`] : { from: 'entered' } };
}

/** Other stages are given values of their own, and this one has never been. */
export function isProvisional({ standard, settings: { estimation } }: Sources): boolean {
  const isByStage = (field: StandardField): boolean =>
    estimation[field] === null && estimation.standards.some((other) => other[field] !== null);
  // An allowable error alone says nothing of the target.
  const hasOnlyAllowances =
    standard !== null &&
    (standard.target ?? standard.sigma) === null &&
    (standard.allowableError ?? standard.uncertainty) !== null;
  return (standard === null || hasOnlyAllowances) && STANDARD_FIELDS.some(isByStage);
}

/** A new lot that would otherwise take another's entered target is estimated from its own results, chosen or not. */
export function baselineFor(sources: Sources, needsOwnTarget: boolean): Baseline | null {
  const { data, span, chosen, notExcluded, previous } = sources;
  const baseline = baselineOf(data.points, chosen, span);
  const mayBorrow =
    previous && ['estimated', 'frozen', 'previous-stage'].includes(previous.targetOrigin.from);
  if (baseline || !needsOwnTarget || mayBorrow) return baseline;
  const all = (): Uint8Array => new Uint8Array(chosen.length).fill(1);
  return baselineOf(data.points, notExcluded(), span) ?? baselineOf(data.points, all(), span);
}

export function borrowed({ previous }: Sources, field: StandardField): Value | null {
  return previous ? { value: previous[field], origin: { from: 'previous-stage' } } : null;
}

export function estimatedFrom({ indices, observations }: Baseline): {
  subgroups: number;
  observations: number;
} {
  return { subgroups: indices.length, observations };
}

function estimatedTarget(baseline: Baseline): Value {
  return { value: baseline.mean, origin: { from: 'estimated', ...estimatedFrom(baseline), method: 'mean' } };
}

function estimatedSigma(sources: Sources, baseline: Baseline, where: string): Value {
  try {
    const { sigma, method } = estimateSigma(
      sources.data,
      baseline,
      sources.settings.estimation.sigmaMethod,
      where,
    );
    return { value: sigma, origin: { from: 'estimated', ...estimatedFrom(baseline), method } };
  } catch (error) {
    // One result of a lot whose subgroups are usually larger suits no method yet.
    const isEarly =
      error instanceof TooLittleForSigma || (error instanceof Refusal && baseline.observations < 2);
    if (!isEarly) throw error;
    const later = sources.laterSigma();
    const stopgap =
      borrowed(sources, 'sigma') ?? (later && { value: later, origin: { from: 'later-stage' } });
    if (!stopgap) throw error;
    return stopgap as Value;
  }
}

const inStage = ({ data, span }: Sources): string =>
  data.spans.length > 1 ? ` in stage "${span.name}"` : '';

export function refuseWithoutBaseline(sources: Sources, unknown: string[]): never {
  throw new Refusal(
    `No subgroup with a result is chosen for estimation${inStage(sources)}, so there is nothing to estimate ` +
      `${unknown.join(' and ')} from. Check the subgroups to estimate from and those excluded.`,
  );
}

/** It is given in the user's own units. */
function givenTarget(sources: Sources): Value | null {
  const given = givenValue(sources, 'target');
  if (!given || !sources.data.transform) return given;
  if (given.value > 0) return { ...given, value: onChartScale(sources.data, given.value) };
  throw new Refusal(
    `With a transform the target must be above 0, not ${given.value}. Give it in the units of the results.`,
  );
}

/** Each value is the stage's own, that of all stages, an estimate, or that of the stage before: the first that exists. */
export function stageValues(sources: Sources): StageValues {
  const where = inStage(sources);
  const provisional = isProvisional(sources);
  let target = givenTarget(sources);
  const givenSigma = givenValue(sources, 'sigma');
  let sigma = givenSigma;
  const baseline = target && sigma ? null : baselineFor(sources, provisional && !target);
  target ??= baseline ? estimatedTarget(baseline) : borrowed(sources, 'target');
  sigma ??= baseline ? estimatedSigma(sources, baseline, where) : borrowed(sources, 'sigma');
  if (!target || !sigma)
    return refuseWithoutBaseline(sources, [...(target ? [] : ['the target']), ...(sigma ? [] : ['sigma'])]);
  // A sigma that was given is in the user's own units, at the target.
  if (givenSigma || sigma.origin.from === 'later-stage')
    sigma = { ...sigma, value: sigma.value / stretchAt(sources.data, target.value) };
  return {
    target: target.value,
    targetOrigin: target.origin,
    sigma: sigma.value,
    sigmaOrigin: sigma.origin,
    provisional,
  };
}
