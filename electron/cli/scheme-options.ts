import { KINDS, kindsWhere, PARAMETERS, shownKinds, takes } from '@shared/kinds/kinds';
import { asKind } from '@shared/kinds/schemes';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { chartSettingsSchema, type ChartSettings } from '@shared/schema/chart-settings';
import { CHART_KINDS, schemeSchema, type ChartKind, type Scheme } from '@shared/schema/scheme';
import type { Command } from 'commander';
import { maskFromErrorRates } from '../engine/charts/stage-scheme';
import { given, numberOf, refuseGiven } from './option-values';

export interface SchemeOptions {
  chart?: string;
  k?: number;
  h?: number;
  headStart?: number;
  sides?: string;
  restart?: string;
  limits?: string;
  z?: number;
  psi?: number;
  holdFirst?: boolean;
  alpha?: number;
  beta?: number;
  delta?: number;
  lambda?: number;
  width?: number;
  ewmaLimits?: string;
  detect?: number;
  laney?: boolean;
}

type ErrorRates = ChartSettings['mask']['errorRates'];

export function addSchemeOptions(command: Command): Command {
  return command
    .optionsGroup('Scheme:')
    .option('--chart <kind>', `${CHART_KINDS.join(', ')} (default: cusum)`)
    .option('--k <k>', 'reference value, in standard errors (default: 0.5), counts or σ²', numberOf('--k'))
    .option('--h <h>', 'decision interval, in the units of k (default: 5)', numberOf('--h'))
    .option(
      '--detect <value>',
      'the rate, proportion or ratio of sigmas to detect; sets k',
      numberOf('--detect'),
    )
    .option('--head-start <value>', 'starting value of the sums (default: 0)', numberOf('--head-start'))
    .option('--sides <sides>', 'both, upper or lower (default: both)')
    .option('--restart <to>', 'after a signal: none, zero or fir (default: none)')
    .option('--limits <limits>', 'start-up limits: constant, fir, mfir or gfir (default: constant)')
    .option('--z <z>', 'start-up fraction, 0.1 to 1 (default: 0.5)', numberOf('--z'))
    .option('--psi <psi>', 'ψ of GFIR limits (default: 0.3)', numberOf('--psi'))
    .option('--hold-first', 'hold the first MFIR limit at z × h')
    .option('--alpha <alpha>', 'V-mask: α, with --delta, in place of --k and --h', numberOf('--alpha'))
    .option('--beta <beta>', 'V-mask: β (default: 0)', numberOf('--beta'))
    .option('--delta <delta>', 'V-mask: the shift to detect, in standard errors', numberOf('--delta'))
    .option('--lambda <lambda>', 'EWMA weight (default: 0.2)', numberOf('--lambda'))
    .option('--width <L>', 'width of EWMA and Shewhart limits (default: 3)', numberOf('--width'))
    .option('--ewma-limits <limits>', 'exact or asymptotic (default: exact)')
    .option('--laney', 'Laney’s correction of p, np, c and u limits')
    .optionsGroup('Options:');
}

const isMask = (kind: ChartKind): boolean => KINDS[kind].shape === 'mask';

/** These say only what is true of every chart. */
const ALWAYS_TRUE: SchemeOptions = { headStart: 0, sides: 'both', restart: 'none', limits: 'constant' };

function refuseMisfits(options: SchemeOptions, scheme: Scheme, companions: ChartKind[]): void {
  const refuseUnless = (key: keyof SchemeOptions, applies: (kind: ChartKind) => boolean): void => {
    if (options[key] === ALWAYS_TRUE[key] || shownKinds({ scheme, companions }).some(applies)) return;
    const name = isMask(scheme.kind) ? 'a V-mask' : `--chart ${scheme.kind}`;
    refuseGiven(
      options,
      [key],
      `does not apply to ${name}; it is for --chart ${kindsWhere(applies).join(', ')}`,
    );
  };
  for (const parameter of PARAMETERS.filter((name) => name !== 'rate' && name !== 'sampleSize'))
    refuseUnless(parameter, (kind) => takes(kind, parameter));
  if (options.k !== undefined)
    refuseGiven(options, ['detect'], 'sets k, so it cannot go with --k: give one or the other');
  for (const rate of ['alpha', 'beta', 'delta'] as const) refuseUnless(rate, isMask);
  if (scheme.limits === 'constant')
    refuseGiven(options, ['z'], 'needs start-up limits: --limits fir, mfir or gfir');
  if (scheme.limits !== 'gfir') refuseGiven(options, ['psi'], 'applies only to --limits gfir');
  if (scheme.limits !== 'mfir') refuseGiven(options, ['holdFirst'], 'applies only to --limits mfir');
}

/** The error rates that set a V-mask: those given, over those of `base` unless --k or --h replaces them. */
export function errorRatesFrom(options: SchemeOptions, base: ErrorRates = null): ErrorRates {
  const rates = given({ alpha: options.alpha, beta: options.beta, delta: options.delta });
  if (Object.keys(rates).length === 0) return (options.k ?? options.h) === undefined ? base : null;
  refuseGiven(
    options,
    ['k', 'h'],
    'cannot go with --alpha, --beta or --delta: set the V-mask one way or the other',
  );
  const errorRates = { ...base, ...rates };
  if (errorRates.alpha === undefined || errorRates.delta === undefined) {
    throw new Refusal('A V-mask from error rates needs both --alpha and --delta.');
  }
  return parseOrRefuse(chartSettingsSchema, { mask: { errorRates } }).mask.errorRates;
}

export function kindFrom({ chart }: SchemeOptions, base: Scheme): ChartKind {
  return parseOrRefuse(schemeSchema.shape.kind, chart ?? base.kind);
}

/**
 * The scheme that the options describe, over `base` or the defaults. An option that would have no effect
 * is refused. `checkScheme` is left to the caller, which may have yet to find h.
 */
export function schemeFrom(
  options: SchemeOptions,
  base: Scheme = schemeSchema.parse({}),
  { companions = [], errorRates = null }: { companions?: ChartKind[]; errorRates?: ErrorRates } = {},
): Scheme {
  // The schema keeps its own fields, and drops the other options.
  const scheme = parseOrRefuse(schemeSchema, {
    ...asKind(base, kindFrom(options, base)),
    ...(options.k !== undefined && { detect: null }),
    ...given(options),
  });
  refuseMisfits(options, scheme, companions);
  const rates = isMask(scheme.kind) ? errorRatesFrom(options, errorRates) : null;
  return rates ? { ...scheme, ...maskFromErrorRates(rates) } : scheme;
}
