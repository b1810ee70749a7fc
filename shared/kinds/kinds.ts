import { CHART_KINDS, type ChartKind, type Scheme } from '../schema/scheme';
import type { KindDefinition, KindOption, Parameter } from './definition';
import { MODELS, type ModelDefinition } from './models';
import { binomial, c, np, p, poisson, u } from './of-counts';
import { cusum, ewma, vmask, xbar } from './of-level';
import { movingRange, range, scale, sd } from './of-spread';
import { relativeRange } from './relative-range';
import { selfStarting } from './self-starting';
import { variance } from './variance';

const DEFINITIONS = {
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
} as const satisfies Record<ChartKind, KindDefinition>;

/** The one description of each kind of chart. Ask it; never test a kind's name. */
export const KINDS: Record<ChartKind, KindDefinition> = DEFINITIONS;

/** The parameters of a kind, and no others: all that its numerics can read of a scheme. */
export type SchemeOf<Kind extends ChartKind> = Pick<Scheme, (typeof DEFINITIONS)[Kind]['parameters'][number]>;

/** Of all the kinds together. */
export const PARAMETERS = [...new Set(CHART_KINDS.flatMap((kind) => KINDS[kind].parameters))];

export function allows(kind: ChartKind, option: KindOption): boolean {
  return KINDS[kind].options.includes(option);
}

export function takes(kind: ChartKind, parameter: Parameter): boolean {
  return KINDS[kind].parameters.includes(parameter);
}

export function modelOf(kind: ChartKind): ModelDefinition {
  return MODELS[KINDS[kind].model];
}

export function kindsWhere(test: (kind: ChartKind) => boolean): ChartKind[] {
  return CHART_KINDS.filter(test);
}

/** Whether it plots on the scale of the results, about their target. */
export function plotsLevel(kind: ChartKind): boolean {
  const { watches, plotted } = KINDS[kind];
  return watches === 'mean' && plotted.unit === 'results';
}

/** The parameter that sets how far out the limits are, and so the rate of false alarms. */
export function limitOf(kind: ChartKind): { key: 'h' | 'width'; name: string } {
  return takes(kind, 'h') ? { key: 'h', name: 'h' } : { key: 'width', name: 'L' };
}

/** Stacked charts share a standard and one set of parameters, so each parameter must mean the same to both. */
export function canStack(main: ChartKind, companion: ChartKind): boolean {
  const [above, below] = [KINDS[main], KINDS[companion]];
  const sumsAgree = !above.sums || !below.sums || above.sums.unit === below.sums.unit;
  return allows(companion, 'companion') && above.model === below.model && sumsAgree;
}

/** The main chart's kind, then its companions', each once. */
export function shownKinds({ scheme, companions }: { scheme: Scheme; companions: ChartKind[] }): ChartKind[] {
  return [...new Set([scheme.kind, ...companions])];
}
