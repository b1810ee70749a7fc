import type { SchemeOf } from '@shared/kinds/kinds';
import { figure } from '@shared/phrases';
import { hasConstantLimits, limitFactor, narrowestGfirTime } from '../panels/start-up-limits';
import { isBeyond } from '../numerics/tolerance';
import { chainOf, type Chain } from './chain';
import { Distribution } from './distribution';
import { OutOfReach, type Effort } from './effort';
import { addShareBelow, gridOn, type Grid } from './grid';
import { IN_CONTROL, type Process } from './process';
import { mirrored, normalStep, scoreStep, type Step } from './steps';
import { steadyMasses, type Side } from './tail';
import { ChainWalk, type MovingLimits } from './walk';

/** The largest h, and the widest span of EWMA limits in steps of λ, that the formulas take. */
export const WIDEST = 1000;
/** A limit this near its final place counts as there. */
const SETTLED_WITHIN = 1e-8;

type Tabular = SchemeOf<'cusum'>;
type Ewma = SchemeOf<'ewma'>;

interface Model {
  sidesUnder(process: Process): Side[];
  limits: MovingLimits | null;
  exact: boolean;
}

function side(chain: Chain, copies = 1): Side {
  return { chain, copies, masses: new Float64Array(chain.signal.length) };
}

function startsHigh(scheme: Tabular): boolean {
  const { k, h, headStart, sides } = scheme;
  return sides === 'both' && isBeyond(2 * headStart, h * limitFactor(scheme)(1) + 2 * k);
}

/** Whether one sum is always at 0 when the other signals, on which the exact two-sided method rests. */
function quietSideRests(scheme: Tabular): boolean {
  const { k, h, sides, limits } = scheme;
  if (sides !== 'both') return true;
  const factor = limitFactor(scheme);
  // Limits fall, if at all, only from the first to the narrowest.
  const narrowest = limits === 'gfir' && !hasConstantLimits(scheme) ? narrowestGfirTime(scheme) : 2;
  const fall = h * (factor(1) - factor(narrowest));
  return !startsHigh(scheme) && !isBeyond(fall, 2 * k);
}

function limitsAt(grid: Grid, factor: (t: number) => number): MovingLimits {
  return (t, kept) => {
    const limit = grid.to * factor(t);
    if (grid.to - limit < SETTLED_WITHIN) return 'settled';
    addShareBelow(grid, limit, 1, kept);
    if (grid.from < 0) addShareBelow(grid, -limit, -1, kept);
    return 'moving';
  };
}

/**
 * Two sums that start high add up to 2·(head start − kt) while both are above 0. For as long as that is
 * beyond the limit, one sum being low means that the other has signalled.
 */
function coupledAtFirst(grid: Grid, scheme: Tabular): MovingLimits {
  const factor = limitFactor(scheme);
  const later = limitsAt(grid, factor);
  let coupled = true;
  return (t, kept) => {
    const limit = grid.to * factor(t);
    const least = 2 * (scheme.headStart - scheme.k * t) - limit;
    coupled &&= least > 0;
    if (!coupled) return later(t, kept);
    addShareBelow(grid, limit, 1, kept);
    addShareBelow(grid, Math.min(least, limit), -1, kept);
    return 'coupled';
  };
}

/** What a tabular CUSUM adds up. */
interface Scores {
  up(process: Process): Step;
  down(process: Process): Step;
  /** The width of the finest detail in their density. */
  detail(process: Process): number;
}

export const NORMAL_SCORES: Scores = {
  up: normalStep,
  down: (process) => normalStep({ ...process, mean: -process.mean }),
  detail: ({ sd }) => Math.min(1, sd),
};

/** Hawkins's score, with room for the corner of its density. */
export const SCALE_SCORES: Scores = {
  up: scoreStep,
  down: (process) => mirrored(scoreStep(process)),
  detail: ({ mean, sd }) =>
    (0.3 * Math.min(1, Math.sqrt(sd))) / Math.max(1, Math.sqrt(Math.min(400, Math.abs(mean)) / 16)),
};

function sumsModel(
  scheme: Tabular,
  scores: Scores,
  process: Process,
  steady: boolean,
  effort: Effort,
): Model {
  const { k, h, headStart, sides } = scheme;
  const isNormal = scores === NORMAL_SCORES;
  if (h > WIDEST)
    throw new OutOfReach(`Run lengths by formula need h of at most ${WIDEST}, not ${figure(h)}.`);
  const moving = !steady && (!hasConstantLimits(scheme) || startsHigh(scheme));
  const grid = gridOn(0, h, scores.detail(process), moving);
  const recursion = { memory: 1, k, start: headStart, hasFloor: true };
  return {
    sidesUnder(under) {
      const up = scores.up(under);
      const down = scores.down(under);
      if (sides !== 'both') return [side(chainOf(grid, sides === 'upper' ? up : down, recursion, effort))];
      if (isNormal && under.mean === 0) return [side(chainOf(grid, up, recursion, effort), 2)];
      return [up, down].map((step) => side(chainOf(grid, step, recursion, effort)));
    },
    limits: !moving
      ? null
      : startsHigh(scheme)
        ? coupledAtFirst(grid, scheme)
        : limitsAt(grid, limitFactor(scheme)),
    exact: isNormal && (steady || quietSideRests(scheme)),
  };
}

/** The largest L that the formulas take at this λ. */
export function widestEwma(lambda: number): number {
  return Math.min(30, (WIDEST / 2) * Math.sqrt(lambda * (2 - lambda)));
}

/** The EWMA divided by λ, so that its steps are those of z. */
function ewmaModel(scheme: Ewma, process: Process, steady: boolean, effort: Effort): Model {
  const { lambda, width, ewmaLimits } = scheme;
  if (width > widestEwma(lambda)) {
    throw new OutOfReach(
      `At λ = ${lambda}, run lengths by formula need L of at most ${figure(widestEwma(lambda), 3)}.`,
    );
  }
  const limit = width / Math.sqrt(lambda * (2 - lambda));
  const moving = !steady && ewmaLimits === 'exact';
  const grid = gridOn(-limit, limit, Math.min(1, process.sd), moving);
  const recursion = { memory: 1 - lambda, k: 0, start: 0, hasFloor: false };
  return {
    sidesUnder: (under) => [side(chainOf(grid, normalStep(under), recursion, effort))],
    limits: moving ? limitsAt(grid, (t) => Math.sqrt(1 - (1 - lambda) ** (2 * t))) : null,
    exact: true,
  };
}

function runLengthOf(model: Model, process: Process, steady: boolean, effort: Effort): Distribution {
  const sides = model.sidesUnder(process);
  let { exact } = model;
  if (steady) {
    const { masses, converged } = steadyMasses(model.sidesUnder(IN_CONTROL), effort);
    for (const [place, each] of sides.entries()) each.masses.set(masses[place] ?? masses[0]);
    exact &&= converged;
  }
  return new Distribution(
    new ChainWalk(sides, !steady, model.limits, effort),
    exact ? 'exact' : 'approximate',
  );
}

export function sumsRunLength(
  scheme: Tabular,
  scores: Scores,
  process: Process,
  steady: boolean,
  effort: Effort,
): Distribution {
  return runLengthOf(sumsModel(scheme, scores, process, steady, effort), process, steady, effort);
}

export function ewmaRunLength(scheme: Ewma, process: Process, steady: boolean, effort: Effort): Distribution {
  return runLengthOf(ewmaModel(scheme, process, steady, effort), process, steady, effort);
}

/** The run length of a statistic that is one chain, under limits that do not move. */
export function oneChainRunLength(
  chainUnder: (process: Process) => Chain,
  process: Process,
  steady: boolean,
  effort: Effort,
): Distribution {
  const model = { sidesUnder: (under: Process) => [side(chainUnder(under))], limits: null, exact: true };
  return runLengthOf(model, process, steady, effort);
}
