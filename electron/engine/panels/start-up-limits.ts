import type { Scheme } from '@shared/schema/scheme';

type StartUp = Pick<Scheme, 'limits' | 'z' | 'psi' | 'holdFirst'>;

/** Steiner's rate, which brings the FIR limit to 99% of h at t = 20. */
function rate(z: number): number {
  return -(1 + 2 / Math.log10(1 - z)) / 19;
}

export function hasConstantLimits({ limits, z }: StartUp): boolean {
  return limits === 'constant' || z >= 0.99;
}

/** f(t), the fraction of h that is the limit at the t-th subgroup with results, counted from 1. */
export function limitFactor(scheme: StartUp): (t: number) => number {
  if (hasConstantLimits(scheme)) return () => 1;
  const { limits, z, psi, holdFirst } = scheme;
  const y = rate(z);
  const fir = (t: number): number => 1 - (1 - z) ** (1 + y * (t - 1));
  if (limits === 'fir') return fir;
  if (limits === 'mfir') return (t) => (holdFirst && t === 1 ? z : fir(t) ** (1 + 1 / t));
  return (t) => 1 - (1 - z) ** ((1 + psi * (1 - t)) / t + y * (t - 1));
}

/** The t at which GFIR limits are narrowest. Their exponent, (1 + ψ)/t − ψ + y(t − 1), has one minimum. */
export function narrowestGfirTime(scheme: StartUp): number {
  const factor = limitFactor(scheme);
  const before = Math.max(1, Math.floor(Math.sqrt(Math.max(0, 1 + scheme.psi) / rate(scheme.z))));
  return factor(before) <= factor(before + 1) ? before : before + 1;
}
