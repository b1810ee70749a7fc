import { KINDS, modelOf, takes } from '../kinds/kinds';
import { effective } from '../kinds/schemes';
import { LONGEST_ARL, type Method } from '../results/run-lengths';
import type { Scheme } from '../schema/scheme';
import type { Conditions, SimulationSettings } from '../schema/study';
import { counted, figure, grouped } from '../phrases';
import { hasUnstableMean, UNSTABLE_MEAN } from './run-length-caveats';
import { rulesText } from './rule-wording';

export const LIMIT_NAMES: Record<Scheme['limits'], string> = {
  constant: 'Constant',
  fir: 'FIR',
  mfir: 'MFIR',
  gfir: 'GFIR',
};

/** A run length for reading: "4.01", "465.4", "12,345", "2.1e9". */
export function lengthText(value: number | null): string {
  if (value === null) return '–';
  if (value >= 1e7) return value.toExponential(2).replace(/\.?0*e\+/, 'e');
  const decimals = value < 99.995 ? 2 : value < 999.95 ? 1 : 0;
  return grouped(value.toFixed(decimals));
}

/** A whole number of samples. */
export function samplesText(value: number | null): string {
  return value === null || value >= 1000 ? lengthText(value) : String(value);
}

export function arlText({ arl, method }: { arl: number; method: Method }): string {
  if (arl >= LONGEST_ARL) return `> ${lengthText(LONGEST_ARL)}`;
  return (method === 'approximate' ? '≈ ' : '') + lengthText(arl);
}

export function chanceText(chance: number | null): string {
  if (chance === null) return '–';
  return chance < 1e-6 ? '< 0.0001%' : `${(100 * chance).toPrecision(3)}%`;
}

function startUpName({ limits, z, psi, holdFirst }: Scheme): string | false {
  const details = [
    z !== 0.5 && `z ${figure(z)}`,
    limits === 'gfir' && psi !== 0.3 && `ψ ${figure(psi)}`,
    limits === 'mfir' && holdFirst && 'first held',
  ].filter(Boolean);
  return limits !== 'constant' && LIMIT_NAMES[limits] + (details.length ? ` (${details.join(', ')})` : '');
}

const SYMBOLS = [
  ['lambda', 'λ'],
  ['k', 'k'],
  ['h', 'h'],
  ['width', 'L'],
] as const;

/** "k = 0.5" and "h = 5", or whichever its kind has in their place. */
export function mainParameters(scheme: Scheme): string[] {
  const own = SYMBOLS.filter(([parameter]) => takes(scheme.kind, parameter));
  return own.map(([parameter, symbol]) => `${symbol} = ${figure(scheme[parameter])}`);
}

/** "rate of 7", "proportion of 0.1". */
export function shiftedRateText({ kind, rate }: Scheme, shift: number): string {
  return `${modelOf(kind).targetIn} of ${figure(rate * (1 + shift), 4)}`;
}

/** Schemes of counts with one rate in control are read by the true rate, not by a shift. Null for any others. */
export function rateScale(schemes: Scheme[]): { name: string; at: (shift: number) => number } | null {
  const [first] = schemes;
  const isAlike = ({ kind, rate }: Scheme): boolean =>
    takes(kind, 'rate') && rate === first.rate && modelOf(kind) === modelOf(first.kind);
  if (schemes.length === 0 || !schemes.every(isAlike)) return null;
  return { name: modelOf(first.kind).value ?? '', at: (shift) => first.rate * (1 + shift) };
}

/** "CUSUM, k 0.5, h 5.2184, GFIR". */
export function schemeName(entered: Scheme, { withLimit = true } = {}): string {
  const scheme = effective(entered);
  const { kind, k, h, headStart, sides, lambda, width, ewmaLimits } = scheme;
  const parts = [
    KINDS[kind].schemeName ?? KINDS[kind].name,
    takes(kind, 'lambda') && `λ ${figure(lambda)}`,
    takes(kind, 'k') && `k ${figure(k)}`,
    withLimit && (takes(kind, 'h') ? `h ${figure(h)}` : `L ${figure(width)}`),
    takes(kind, 'lambda') && ewmaLimits === 'asymptotic' && 'asymptotic',
    sides !== 'both' && `${sides} side`,
    headStart > 0 && `head start ${figure(headStart)}`,
    startUpName(scheme),
    scheme.laney && 'Laney',
    takes(kind, 'rate') && `at a ${shiftedRateText(scheme, 0)}`,
    takes(kind, 'sampleSize') && scheme.sampleSize !== 1 && `samples of ${figure(scheme.sampleSize)}`,
  ];
  return parts.filter(Boolean).join(', ');
}

export function conditionsText({ size, shiftOf, steadyState }: Conditions): string {
  const state = `${steadyState ? 'steady' : 'zero'} state`;
  if (shiftOf === 'rate') return `Counts; ${state}; a shift of δ multiplies the rate or proportion by 1 + δ.`;
  const shifts =
    shiftOf === 'mean' ? 'shifts of the mean, in σ of one result' : 'a shift of δ multiplies sigma by 1 + δ';
  const subgroups = size === 1 ? 'Single results' : `Subgroups of ${size}`;
  return `${subgroups}; ${state}; ${shifts}.`;
}

/** How a simulation differs from what the formulas assume. */
export function departures(settings: SimulationSettings): string[] {
  const { data, skewness, degreesOfFreedom, autocorrelation, estimatedFrom, shewhartLimit } = settings;
  const rules = rulesText(settings.runsTests);
  return [
    data === 'twelve-uniform' && 'the sum of twelve uniforms',
    data === 'skewed' && `gamma data of skewness ${skewness}`,
    data === 'heavy-tailed' && `t data with ${degreesOfFreedom} degrees of freedom`,
    autocorrelation !== 0 && `autocorrelation ${autocorrelation}`,
    estimatedFrom !== null && `target and sigma estimated from ${estimatedFrom} subgroups`,
    shewhartLimit !== null && `a Shewhart limit at ${shewhartLimit}`,
    rules !== '' && `${rules}, on charts of the mean`,
  ].filter((phrase) => phrase !== false);
}

export function simulationText(settings: SimulationSettings): string {
  const differences = departures(settings);
  const basis = `${counted(settings.runs, 'run')} each, seed ${settings.seed}`;
  if (differences.length === 0) return `${basis}, data as the chart assumes.`;
  const text = `${basis}, with ${differences.join('; ')}. The exact ARL is that of the scheme alone, on ideal normal data.`;
  return hasUnstableMean(settings) ? `${text} ${UNSTABLE_MEAN}` : text;
}
