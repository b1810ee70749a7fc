import { KINDS, takes } from '@shared/kinds/kinds';
import { misaimed } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import type { Panel, Stage } from '@shared/results/analysis';
import type { Subgroups } from './subgroups';

function scaledReference({ ratio }: Subgroups, { scheme }: Stage): string | null {
  const { kind, k, detect, sampleSize } = scheme;
  if (!takes(kind, 'k') || detect !== null || !ratio?.size.some((size) => size > 0 && size !== sampleSize))
    return null;
  return `The samples differ in size. k = ${figure(k)} is taken for the middle size, ${figure(sampleSize)}, and in proportion for the others.`;
}

function emptyBaseline(
  { ratio }: Subgroups,
  { targetOrigin, start, end }: Stage,
  chosen: Uint8Array,
): string | null {
  if (!ratio || targetOrigin.from !== 'estimated') return null;
  const amounts = ratio.amount
    .subarray(start, end)
    .filter((amount, offset) => chosen[start + offset] && amount >= 0);
  if (amounts.length === 0 || amounts.some(Boolean)) return null;
  return 'Every count of the baseline is 0, so the target is a guess: half a count in all. Enter it if you know it.';
}

/** About the stage in force, which is the one to act on. */
export function kindWarnings(data: Subgroups, stages: Stage[], main: Panel, chosen: Uint8Array): string[] {
  const stage = stages[stages.length - 1];
  const hasSignalled = (): boolean => main.signal.subarray(stage.start).some(Boolean);
  const { afterSignal } = KINDS[main.kind];
  return [
    misaimed(stage.scheme),
    scaledReference(data, stage),
    emptyBaseline(data, stage, chosen),
    afterSignal && hasSignalled() ? afterSignal : null,
  ].filter((warning) => warning !== null);
}
