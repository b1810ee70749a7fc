import { KINDS } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import type { Conditions } from '@shared/schema/study';

/** The mean and standard deviation of z. */
export interface Process {
  mean: number;
  sd: number;
}

export const IN_CONTROL: Process = { mean: 0, sd: 1 };
export const LEAST_SIGMA_SHIFT = -0.9;

export function shifted(shift: number, { size, shiftOf }: Conditions): Process {
  if (shiftOf === 'mean') return { mean: shift * Math.sqrt(size), sd: 1 };
  if (shift >= LEAST_SIGMA_SHIFT) return { mean: 0, sd: 1 + shift };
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
