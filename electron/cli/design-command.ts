import { takes } from '@shared/kinds/kinds';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { arlText, schemeName } from '@shared/wording/run-length-wording';
import type { Scheme } from '@shared/schema/scheme';
import { arl0Schema, shiftSchema, sizeSchema } from '@shared/schema/study';
import type { Command } from 'commander';
import { runLengthsOf } from '../engine/kinds/kinds';
import { tuned } from '../engine/runlength/design';
import { boundedArl, runLength, zeroState } from '../engine/runlength/run-length';
import { numberOf, refuseGiven } from './option-values';
import { addSchemeOptions, schemeFrom, type SchemeOptions } from './scheme-options';

interface DesignOptions extends SchemeOptions {
  arl0?: number;
  shift?: number;
  size?: number;
  json?: boolean;
}

function withReference(scheme: Scheme, options: DesignOptions, size: number): Scheme {
  const { toDetect } = runLengthsOf(scheme.kind);
  if (options.shift === undefined || !toDetect) return scheme;
  refuseGiven(
    options,
    ['k'],
    'cannot go with --shift, which sets k to half the shift: give one or the other',
  );
  return { ...scheme, ...toDetect(options.shift, size) };
}

function run(options: DesignOptions): void {
  refuseGiven(
    options,
    ['h', 'width', 'alpha', 'beta', 'delta'],
    'cannot be given: design finds the limit itself',
  );
  if (options.arl0 === undefined) throw new Refusal('Give the wanted in-control ARL, as in --arl0 370.');
  const wanted = parseOrRefuse(arl0Schema, options.arl0);
  const size = parseOrRefuse(sizeSchema, options.size ?? 1);
  const asked = parseOrRefuse(shiftSchema.optional(), options.shift);
  const scheme = tuned(withReference(schemeFrom(options), options, size), wanted, size);
  const inControl = runLength(scheme, 0, zeroState(size));
  const { method } = inControl;
  const arl0 = boundedArl(inControl);
  // A one-sided scheme is for shifts towards its own side.
  const shift =
    asked && scheme.sides !== 'both' ? Math.abs(asked) * (scheme.sides === 'lower' ? -1 : 1) : asked;
  const arl = shift === undefined ? undefined : boundedArl(runLength(scheme, shift, zeroState(size)));
  const warnings = method === 'exact' ? [] : ['This design is approximate; check it with arl --simulate.'];
  const { kind, k, h, lambda, width } = scheme;
  const parameters = takes(kind, 'h') ? { k, h } : { ...(takes(kind, 'lambda') && { lambda }), width };
  if (options.json) return console.log(JSON.stringify({ ...parameters, arl0, shift, arl, method, warnings }));
  const lines = [
    schemeName(scheme),
    `ARL in control: ${arlText({ arl: arl0, method })}`,
    ...(arl === undefined ? [] : [`ARL at a shift of ${shift}: ${arlText({ arl, method })}`]),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  console.log(lines.join('\n'));
}

export function register(program: Command): void {
  const command = program
    .command('design')
    .description('Find the h, or L, that gives a wanted in-control ARL.');
  addSchemeOptions(command)
    .option('--arl0 <samples>', 'the mean number of samples between false alarms', numberOf('--arl0'))
    .option('--shift <shift>', 'the shift that matters, in sigmas of one result; sets k', numberOf('--shift'))
    .option('--size <n>', 'results in a subgroup (default: 1)', numberOf('--size'))
    .option('--json', 'print one JSON object at full precision')
    .action(run);
}
