import type { Stage } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';

/** σ/√n, which turns standard errors into data units. */
export function standardError({ sigma, size }: Pick<Stage, 'sigma' | 'size'>): number {
  if (size !== null) return sigma / Math.sqrt(size);
  throw new Refusal(
    'Data units need one subgroup size, and the sizes here differ. Set a nominal size, or use standard errors.',
  );
}
