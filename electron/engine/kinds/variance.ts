import type { SchemeOf } from '@shared/kinds/kinds';
import { figure } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { chiSquareSumRunLength } from '../chains/gamma-sums';
import { WIDEST } from '../chains/memory-charts';
import { withinSubgroups, type Charted } from '../panels/charted';
import { NARROWEST, type KindNumerics } from './definition';
import { checkOneSided, oneSidedDetector, oneSidedMemory, oneSidedPanel } from './one-sided';

type Own = SchemeOf<'variance'>;

/** Of s²/σ² in control. */
const standardError = (size: number): number => Math.sqrt(2 / (size - 1));

/** A subgroup of one result has no variance, and leaves the sum as it is. */
function excesses(charted: Charted): Float64Array {
  const sds = withinSubgroups(charted, 'sd');
  const excess = new Float64Array(sds.length);
  for (const { start, end, sigma, scheme } of charted.stages) {
    for (let index = start; index < end; index++)
      if (sds[index] >= 0) excess[index] = (sds[index] / sigma) ** 2 - scheme.k;
  }
  return excess;
}

/** The ratio of sigmas that k is best for. Its square r has r·ln r/(r − 1) = k, which rises with r. */
function ratioFor(k: number): number {
  let [low, high] = [1e-3, 1e3];
  while (high / low > 1.0001) {
    const ratio = Math.sqrt(low * high) * (1 + 1e-9);
    if ((2 * Math.log(ratio)) / (1 - ratio ** -2) < k) low = ratio;
    else high = ratio;
  }
  return Number(figure(low, 3));
}

export const variance: KindNumerics<Own> = {
  check(scheme) {
    checkOneSided(scheme);
    if (scheme.sides === 'lower' && scheme.detect === null && scheme.k === 0)
      throw new Refusal('With k = 0 the lower sum of variances never moves. Use a k between 0 and 1.');
  },
  panel: (charted, { kind }) => oneSidedPanel(charted, kind, excesses(charted)),
  runLengths: {
    exact({ k, h, headStart, sides }, process, { size, steadyState }, effort) {
      const side = sides === 'lower' ? 'lower' : 'upper';
      return chiSquareSumRunLength({ k, h, headStart, side }, size - 1, process, steadyState, effort);
    },
    designShift: ({ k, detect }) => Number(figure((detect ?? ratioFor(k)) - 1, 12)),
    toDetect(shift) {
      if (shift === 0) throw new Refusal('The shift to detect cannot be 0.');
      if (shift <= -1) throw new Refusal('Sigma cannot fall by 1 σ or more: 0.5 halves it.');
      return { detect: Number(figure(1 + shift, 12)) };
    },
    search: ({ headStart }, _arl0, size) => ({
      guess: headStart + 3 * standardError(size),
      least: headStart * (1 + NARROWEST) + NARROWEST,
      most: WIDEST,
    }),
    simulated: {
      detector: (scheme, _size, settled) => oneSidedDetector(scheme, settled, ({ sd }) => sd ** 2),
      memory: (scheme, size) => oneSidedMemory(scheme, 1, standardError(size)),
      needsResults: true,
    },
  },
};
