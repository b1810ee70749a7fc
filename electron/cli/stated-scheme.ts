// The scheme of `arl` and `design`, which have no data: what a chart would take from its counts must be stated.
import { KINDS, modelOf, takes } from '@shared/kinds/kinds';
import { aimedSide, effective, withUsualAim } from '@shared/kinds/schemes';
import { Refusal } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import type { Conditions } from '@shared/schema/study';
import type { Command } from 'commander';
import { numberOf, numbersOf, refuseGiven } from './option-values';
import { schemeFrom, type SchemeOptions } from './scheme-options';

export interface StatedOptions extends SchemeOptions {
  target?: number;
  outOf?: number;
  at?: number[];
  size?: number;
  shift?: unknown;
  shiftOf?: string;
}

export function addStatedOptions(command: Command): Command {
  return command
    .optionsGroup('Counts:')
    .option(
      '--target <value>',
      'the rate or proportion in control (default: the first of --at)',
      numberOf('--target'),
    )
    .option('--at <values>', 'the true rates or proportions, such as 4,7', numbersOf('--at'))
    .option('--out-of <n>', 'the number tested, or the exposure (default: 1)', numberOf('--out-of'))
    .optionsGroup('Options:');
}

function withStated(scheme: Scheme, options: StatedOptions): Scheme {
  const { kind } = scheme;
  if (!takes(kind, 'rate')) {
    refuseGiven(options, ['target', 'at', 'outOf'], 'applies only to charts of counts');
    return scheme;
  }
  refuseGiven(options, ['shift', 'shiftOf'], 'does not apply to counts: give the true values with --at');
  refuseGiven(options, ['size'], 'does not apply to counts: give the size of a sample with --out-of');
  const { target, targetIn } = modelOf(kind);
  const rate = options.target ?? options.at?.find((value) => value > 0);
  if (rate === undefined || !(rate > 0))
    throw new Refusal(`Give the ${target.name.toLowerCase()} with --target, above 0.`);
  if (options.at?.some((value) => value < 0)) throw new Refusal('--at cannot be negative.');
  if (options.outOf === undefined && targetIn === 'proportion')
    throw new Refusal('Give the number tested with --out-of; it is 1 for single passes and fails.');
  const { outOf: sampleSize = 1 } = options;
  if (!(sampleSize > 0)) throw new Refusal('--out-of must be greater than 0.');
  return { ...scheme, rate, sampleSize };
}

/** What shifts unless --shift-of says. For the other charts of the spread it has always been the mean. */
export function usualShiftOf({ kind }: Scheme): Conditions['shiftOf'] {
  const { aim, watches } = KINDS[kind];
  return aim || watches === 'rate' ? watches : 'mean';
}

export function statedScheme(options: StatedOptions): Scheme {
  const stated = withStated(schemeFrom(options), options);
  if (!KINDS[stated.kind].aim) return stated;
  const aimed = (options.k ?? options.detect) === undefined ? withUsualAim(stated) : stated;
  return effective({ ...aimed, sides: (options.sides ? null : aimedSide(aimed)) ?? aimed.sides });
}
