import { KINDS, takes } from '@shared/kinds/kinds';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import { arlText, schemeName, shiftedRateText } from '@shared/wording/run-length-wording';
import type { Scheme } from '@shared/schema/scheme';
import { arl0Schema, conditionsSchema, shiftSchema, sizeSchema } from '@shared/schema/study';
import type { Command } from 'commander';
import { ifInReach } from '../engine/chains/effort';
import { runLengthsOf } from '../engine/kinds/kinds';
import { tuned } from '../engine/runlength/design';
import { boundedArl, runLength, zeroState } from '../engine/runlength/run-length';
import { numberOf, refuseGiven } from './option-values';
import { addSchemeOptions } from './scheme-options';
import { addStatedOptions, statedScheme, usualShiftOf, type StatedOptions } from './stated-scheme';

interface DesignOptions extends StatedOptions {
  arl0?: number;
  shift?: number;
  json?: boolean;
}

/** A one-sided scheme is for shifts towards its own side. */
function towardsSide(shift: number, { sides }: Scheme): number {
  return shift && sides !== 'both' ? Math.abs(shift) * (sides === 'lower' ? -1 : 1) : shift;
}

/** The scheme with its k for the shift that matters, and that shift. */
function aimedScheme(options: DesignOptions, size: number): { aimed: Scheme; shift?: number } {
  const stated = statedScheme(options);
  const { toDetect, designShift } = runLengthsOf(stated.kind);
  const asked = parseOrRefuse(shiftSchema.optional(), options.shift);
  if (asked === undefined) {
    const at = options.at?.find((rate) => rate !== stated.rate);
    if (at !== undefined) return { aimed: stated, shift: at / stated.rate - 1 };
    return { aimed: stated, ...(stated.detect !== null && { shift: designShift(stated, size) }) };
  }
  const falls = KINDS[stated.kind].aim && asked < 0 && options.sides === undefined;
  const scheme: Scheme = falls ? { ...stated, sides: 'lower' } : stated;
  const shift = towardsSide(asked, scheme);
  if (toDetect)
    refuseGiven(options, ['k', 'detect'], 'cannot go with --shift, which sets k: give one or the other');
  return { aimed: { ...scheme, ...toDetect?.(shift, size, scheme) }, shift };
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
  const { aimed, shift } = aimedScheme(options, size);
  const scheme = tuned(aimed, wanted, size);
  const { watches } = KINDS[scheme.kind];
  const { shiftOf = usualShiftOf(scheme) } = options;
  const conditions = parseOrRefuse(conditionsSchema, { size, shiftOf });
  const inControl = runLength(scheme, 0, zeroState(size));
  const { method } = inControl;
  const arl0 = boundedArl(inControl);
  const moved = shift === undefined ? null : ifInReach(() => runLength(scheme, shift, conditions));
  const arl = moved ? boundedArl(moved) : undefined;
  const atShift = watches === 'rate' ? shiftedRateText(scheme, shift ?? 0) : `shift of ${shift}`;
  const warnings = method === 'exact' ? [] : ['This design is approximate; check it with arl --simulate.'];
  const { kind, k, h, lambda, width } = scheme;
  const parameters = takes(kind, 'h') ? { k, h } : { ...(takes(kind, 'lambda') && { lambda }), width };
  if (options.json) return console.log(JSON.stringify({ ...parameters, arl0, shift, arl, method, warnings }));
  const lines = [
    schemeName(scheme),
    `ARL in control: ${arlText({ arl: arl0, method })}`,
    ...(arl === undefined ? [] : [`ARL at a ${atShift}: ${arlText({ arl, method })}`]),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  console.log(lines.join('\n'));
}

export function register(program: Command): void {
  const command = program
    .command('design')
    .description('Find the h, or L, that gives a wanted in-control ARL.');
  addStatedOptions(addSchemeOptions(command))
    .option('--arl0 <samples>', 'the mean number of samples between false alarms', numberOf('--arl0'))
    .option('--shift <shift>', 'the shift that matters, in sigmas of one result; sets k', numberOf('--shift'))
    .option('--shift-of <what>', 'mean or sigma (default: sigma for the variance CUSUM, else mean)')
    .option('--size <n>', 'results in a subgroup (default: 1)', numberOf('--size'))
    .option('--json', 'print one JSON object at full precision')
    .action(run);
}
