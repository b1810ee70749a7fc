import { KINDS, takes } from '@shared/kinds/kinds';
import { effective } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import { arlText, shiftedRateText } from '@shared/wording/run-length-wording';
import { type RunLengthSummary } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { A_MOMENT, Effort, OutOfReach } from '../chains/effort';
import { runLengthsOf } from '../kinds/kinds';
import { boundedArl, runLength } from './run-length';

const SIGMA_CHANGES = new Map([
  [1, 'doubles'],
  [-0.5, 'halves'],
]);

function shiftName(scheme: Scheme, shift: number, size: number | null): string {
  const { watches } = KINDS[scheme.kind];
  if (watches === 'rate') return `ARL at a ${shiftedRateText(scheme, shift)}`;
  if (watches === 'sigma')
    return `ARL if sigma ${SIGMA_CHANGES.get(shift) ?? `is × ${figure(1 + shift, 3)}`}`;
  return `ARL at a shift of ${figure(shift, 3).replace('-', '−')} ${size === null ? 'SE' : 'σ'}`;
}

/**
 * ARL₀ and the ARL at the design shift, in zero state. `size` is null where subgroup sizes differ.
 * With the default allowance it takes some tens of milliseconds at most. It never refuses: the note says what is missing.
 */
export function runLengthSummary(
  entered: Scheme,
  size: number | null,
  allowance = A_MOMENT,
): RunLengthSummary {
  const scheme = effective(entered);
  const { kind, sampleSize } = scheme;
  const facts: RunLengthSummary['facts'] = [];
  const conditions = { size: size ?? 1, shiftOf: KINDS[kind].watches, steadyState: false };
  const effort = new Effort(allowance);
  try {
    const shift = runLengthsOf(kind).designShift(scheme, conditions.size);
    if (size === null && KINDS[kind].needs.size === 'several')
      throw new OutOfReach(
        'The run lengths of this chart depend on the subgroup size, and the sizes here differ.',
      );
    const inControl = runLength(scheme, 0, conditions, effort);
    const { method } = inControl;
    const arl0 = boundedArl(inControl);
    facts.push(['ARL in control', arlText({ arl: arl0, method })]);
    const arl = boundedArl(runLength(scheme, shift, conditions, effort));
    facts.push([shiftName(scheme, shift, size), arlText({ arl, method })]);
    if (takes(kind, 'sampleSize') && sampleSize !== 1) facts.push(['For samples of', figure(sampleSize)]);
    const note = method === 'exact' ? null : 'These are approximate. A simulation can check them.';
    return { figures: { arl0, shift, arl, method }, facts, note };
  } catch (error) {
    if (error instanceof OutOfReach) return { figures: null, facts, note: error.message };
    if (error instanceof Refusal) return { figures: null, facts, note: error.message, hasNone: true };
    throw error;
  }
}
