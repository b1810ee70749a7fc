import { Refusal } from '@shared/refusal';
import { arlText } from '@shared/wording/run-length-wording';
import { effective, hasSums, watchesSpread, type RunLengthSummary } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { A_MOMENT, Effort } from '../chains/effort';
import { boundedArl, runLength } from './run-length';

/** The shift that a scheme is meant to find: for a CUSUM, 2k standard errors. */
function designShift({ kind, k, sides }: Scheme, size: number): number {
  if (watchesSpread(kind)) return sides === 'lower' ? -0.5 : 1;
  if (!hasSums(kind)) return 1;
  return ((sides === 'lower' ? -1 : 1) * (k > 0 ? 2 * k : 1)) / Math.sqrt(size);
}

function shiftName({ kind }: Scheme, shift: number, size: number | null): string {
  if (watchesSpread(kind)) return `ARL if sigma ${shift > 0 ? 'doubles' : 'halves'}`;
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
  if (size === null && (scheme.kind === 'range' || scheme.kind === 'sd'))
    return none('The run lengths of this chart depend on the subgroup size, and the sizes here differ.');
  const shiftOf = watchesSpread(scheme.kind) ? 'sigma' : 'mean';
  const conditions = { size: size ?? 1, shiftOf, steadyState: false } as const;
  const shift = designShift(scheme, conditions.size);
  const effort = new Effort(allowance);
  try {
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
