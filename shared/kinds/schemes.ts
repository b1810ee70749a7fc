import { figure } from '../phrases';
import { schemeSchema, type ChartKind, type Scheme } from '../schema/scheme';
import type { Parameter } from './definition';
import { KINDS, kindsWhere, modelOf, shownKinds, takes } from './kinds';

const DEFAULTS = schemeSchema.parse({});

/** What these come to in a kind that does not have them. */
const WITHOUT = {
  headStart: 0,
  sides: 'both',
  restart: 'none',
  limits: 'constant',
  detect: null,
  laney: false,
} as const;

/** The scheme as it runs: k worked out from its aim, and without the options that a chart keeps for its companions. */
export function effective(entered: Scheme): Scheme {
  const lacking = Object.entries(WITHOUT).filter(
    ([parameter]) => !takes(entered.kind, parameter as Parameter),
  );
  const scheme: Scheme = { ...entered, ...Object.fromEntries(lacking) };
  const { aim } = KINDS[scheme.kind];
  return aim && scheme.detect !== null ? { ...scheme, k: aim.k(scheme, scheme.detect) } : scheme;
}

export function withUsualAim(scheme: Scheme): Scheme {
  const { aim } = KINDS[scheme.kind];
  return aim ? { ...scheme, detect: aim.usual(scheme) } : scheme;
}

/** Whether k, h and the rest mean the same in both. */
export function sharesParameters(one: ChartKind, other: ChartKind): boolean {
  return KINDS[one].aim === KINDS[other].aim && modelOf(one).targetIn === modelOf(other).targetIn;
}

/** The scheme as one of another kind. Parameters that would change their meaning start afresh. */
export function asKind(scheme: Scheme, kind: ChartKind): Scheme {
  if (sharesParameters(scheme.kind, kind)) return { ...scheme, kind };
  const { width, laney, rate, sampleSize } = scheme;
  const ofSameData = KINDS[scheme.kind].model === KINDS[kind].model && { width, laney, rate, sampleSize };
  return withUsualAim({ ...DEFAULTS, ...KINDS[kind].defaults, ...ofSameData, kind });
}

/** The side on which the value to detect lies; null if there is none. */
export function aimedSide(scheme: Scheme): 'upper' | 'lower' | null {
  const { aim } = KINDS[scheme.kind];
  if (!aim || scheme.detect === null || scheme.detect === aim.inControl(scheme)) return null;
  return scheme.detect > aim.inControl(scheme) ? 'upper' : 'lower';
}

/** Why the side that is watched cannot find the value to detect; null if it can. */
export function misaimed(scheme: Scheme): string | null {
  const { aim } = KINDS[scheme.kind];
  if (!aim || scheme.detect === null || aimedSide(scheme) === scheme.sides) return null;
  const beyond = scheme.sides === 'lower' ? 'below' : 'above';
  return (
    `The ${aim.name.toLowerCase()} (${figure(scheme.detect)}) is not ${beyond} that in control ` +
    `(${figure(aim.inControl(scheme), 4)}), though the ${scheme.sides} side is watched. Change it, or the side.`
  );
}

type Shown = Parameters<typeof shownKinds>[0];

/** The scheme as it is written for others to read: without the parameters of kinds that it has nothing to do with. */
export function writtenScheme(shown: Shown): Partial<Scheme> {
  const kinds = [...shownKinds(shown), ...kindsWhere((other) => sharesParameters(shown.scheme.kind, other))];
  const isWritten = (key: string): boolean =>
    key === 'kind' || kinds.some((kind) => takes(kind, key as Parameter));
  return Object.fromEntries(Object.entries(shown.scheme).filter(([key]) => isWritten(key)));
}

/** The values of a standard that a chart uses. Laney's correction gives counts a sigma of their own. */
export function givenFields(shown: Shown): readonly ('target' | 'sigma')[] {
  const corrects = shown.scheme.laney && shownKinds(shown).some((kind) => takes(kind, 'laney'));
  return corrects ? ['target', 'sigma'] : modelOf(shown.scheme.kind).given;
}

export const LEAST_SIGMA_SHIFT = -0.9;

/** Whether what the scheme watches can shift so far. */
export function canShift({ kind, rate }: Scheme, shift: number): boolean {
  const { watches } = KINDS[kind];
  if (watches !== 'rate') return watches === 'mean' || shift >= LEAST_SIGMA_SHIFT;
  return shift >= -1 && (modelOf(kind).targetIn !== 'proportion' || rate * (1 + shift) <= 1);
}
