import { KINDS } from '@shared/kinds/kinds';
import { LEAST_SIGMA_SHIFT } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import type { Conditions } from '@shared/schema/study';

/** The mean and standard deviation of z; or, for counts, the factor on their rate. */
export interface Process {
  mean: number;
  sd: number;
  rate: number;
}

export const IN_CONTROL: Process = { mean: 0, sd: 1, rate: 1 };

export function shifted({ kind }: Scheme, shift: number, { size, shiftOf }: Conditions): Process {
  const { name, watches } = KINDS[kind];
  if (shift !== 0 && (watches === 'rate') !== (shiftOf === 'rate'))
    throw new Refusal(`The ${name} chart does not see a shift of the ${shiftOf}. Change what shifts.`);
  if (shiftOf === 'mean') return { ...IN_CONTROL, mean: shift * Math.sqrt(size) };
  if (shiftOf === 'rate') {
    if (shift >= -1) return { ...IN_CONTROL, rate: 1 + shift };
    throw new Refusal('A shift of the rate must be −1 or more: the rate is multiplied by 1 + shift.');
  }
  if (shift >= LEAST_SIGMA_SHIFT) return { ...IN_CONTROL, sd: 1 + shift };
  throw new Refusal(
    `A shift of sigma must be ${LEAST_SIGMA_SHIFT} or more: sigma is multiplied by 1 + shift.`,
  );
}

export function checkSize({ kind }: Scheme, size: number): void {
  const { name, needs } = KINDS[kind];
  if (needs.size === 'several' && size < 2)
    throw new Refusal(`The ${name} chart needs a subgroup size of 2 or more.`);
  if (needs.size === 'one' && size > 1)
    throw new Refusal(`The ${name} chart needs single results: a subgroup size of 1.`);
}
