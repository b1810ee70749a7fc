import { parseOrRefuse } from '@shared/refusal';
import { wholeBetween } from '@shared/schema/fields';
import { DATA_SHAPES, simulationSettingsSchema, type SimulationSettings } from '@shared/schema/study';
import type { Command } from 'commander';
import { numberOf, refuseGiven } from './option-values';
import { addRuleOptions, RULE_OPTIONS, runsTestsFrom, type RuleOptions } from './rule-options';

export interface SimulationOptions extends RuleOptions {
  simulate?: number;
  seed?: number;
  threads?: number;
  data?: string;
  skewness?: number;
  degreesOfFreedom?: number;
  autocorrelation?: number;
  estimatedFrom?: number;
  shewhartLimit?: number;
}

const NEED_SIMULATE: (keyof SimulationOptions)[] = [
  'seed',
  'threads',
  'data',
  'autocorrelation',
  'estimatedFrom',
  'shewhartLimit',
  ...RULE_OPTIONS,
];

export function addSimulationOptions(command: Command): Command {
  command
    .optionsGroup('Simulation:')
    .option('--simulate <runs>', 'simulate this many runs at each shift', numberOf('--simulate'))
    .option('--seed <seed>', 'the same seed gives the same results (default: 1)', numberOf('--seed'))
    .option('--threads <count>', 'has no effect on the results (default: all cores)', numberOf('--threads'))
    .option('--data <kind>', `${DATA_SHAPES.join(', ')} (default: normal)`)
    .option('--skewness <value>', 'of skewed data (default: 1)', numberOf('--skewness'))
    .option(
      '--degrees-of-freedom <value>',
      'of heavy-tailed data (default: 5)',
      numberOf('--degrees-of-freedom'),
    )
    .option(
      '--autocorrelation <value>',
      'between successive results (default: 0)',
      numberOf('--autocorrelation'),
    )
    .option(
      '--estimated-from <m>',
      'estimate target and sigma from m subgroups',
      numberOf('--estimated-from'),
    )
    .option(
      '--shewhart-limit <L>',
      'also signal on a mean beyond L standard errors',
      numberOf('--shewhart-limit'),
    );
  return addRuleOptions(command).optionsGroup('Options:');
}

export function simulationFrom(options: SimulationOptions): SimulationSettings {
  const { simulate, data } = options;
  if (simulate === undefined) refuseGiven(options, NEED_SIMULATE, 'needs --simulate');
  if (data !== 'skewed') refuseGiven(options, ['skewness'], 'applies only to --data skewed');
  if (data !== 'heavy-tailed')
    refuseGiven(options, ['degreesOfFreedom'], 'applies only to --data heavy-tailed');
  return parseOrRefuse(simulationSettingsSchema, {
    ...options,
    runs: simulate,
    runsTests: runsTestsFrom(options),
  });
}

export function threadsFrom({ threads }: SimulationOptions): number | undefined {
  return parseOrRefuse(wholeBetween('The number of threads', 1, 256).optional(), threads);
}
