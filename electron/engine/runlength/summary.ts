import { KINDS } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import { arlText } from '@shared/wording/run-length-wording';
import { effective, type RunLengthSummary } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { A_MOMENT, Effort } from '../chains/effort';
import { runLengthsOf } from '../kinds/kinds';
import { boundedArl, runLength } from './run-length';

function shiftName({ kind }: Scheme, shift: number, size: number | null): string {
  if (KINDS[kind].watches === 'sigma') return `ARL if sigma ${shift > 0 ? 'doubles' : 'halves'}`;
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
  const none = (note: string): RunLengthSummary => ({ figures: null, facts: [], note });
  if (size === null && KINDS[scheme.kind].needs.size === 'several')
    return none('The run lengths of this chart depend on the subgroup size, and the sizes here differ.');
  const shiftOf = KINDS[scheme.kind].watches === 'sigma' ? 'sigma' : 'mean';
  const conditions = { size: size ?? 1, shiftOf, steadyState: false } as const;
  const effort = new Effort(allowance);
  try {
    const shift = runLengthsOf(scheme.kind).designShift(scheme, conditions.size);
    const inControl = runLength(scheme, 0, conditions, effort);
    const { method } = inControl;
    const [arl0, arl] = [inControl, runLength(scheme, shift, conditions, effort)].map(boundedArl);
    return {
      figures: { arl0, shift, arl, method },
      facts: [
        ['ARL in control', arlText({ arl: arl0, method })],
        [shiftName(scheme, shift, size), arlText({ arl, method })],
      ],
      note: method === 'exact' ? null : 'These are approximate. A simulation can check them.',
    };
  } catch (error) {
    if (error instanceof Refusal) return none(error.message);
    throw error;
  }
}
