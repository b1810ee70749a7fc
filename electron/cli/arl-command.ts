import { KINDS, takes } from '@shared/kinds/kinds';
import { canShift } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import { parseOrRefuse } from '@shared/refusal';
import { hasUnstableMean, UNSTABLE_MEAN } from '@shared/wording/run-length-caveats';
import {
  arlText,
  chanceText,
  conditionsText,
  lengthText,
  samplesText,
  schemeName,
  simulationText,
} from '@shared/wording/run-length-wording';
import { MEDIAN, type RunLengthFigures } from '@shared/results/run-lengths';
import {
  firstSamplesSchema,
  PERCENTILES,
  simulationPlanSchema,
  type SimulationPlan,
} from '@shared/schema/study';
import type { Scheme } from '@shared/schema/scheme';
import type { Command } from 'commander';
import { range } from 'd3-array';
import { checkScheme } from '../engine/charts/check-scheme';
import { ifInReach } from '../engine/chains/effort';
import { runLengthsOf } from '../engine/kinds/kinds';
import { figuresOf, runLength } from '../engine/runlength/run-length';
import { SimulationPool } from '../workers/simulation-pool';
import { given, numberOf, numbersOf, refuseGiven } from './option-values';
import { addSchemeOptions } from './scheme-options';
import {
  addSimulationOptions,
  simulationFrom,
  threadsFrom,
  type SimulationOptions,
} from './simulation-options';
import { addStatedOptions, statedScheme, usualShiftOf, type StatedOptions } from './stated-scheme';
import { textTable } from './text-table';

interface ArlOptions extends StatedOptions, SimulationOptions {
  shift?: number[];
  steadyState?: boolean;
  within?: number;
  distribution?: number;
  json?: boolean;
}

interface Result extends Omit<RunLengthFigures, 'method'> {
  method: RunLengthFigures['method'] | 'simulated';
  standardError: number | null;
  /** For counts: the true rate or proportion. */
  at?: number;
  exactArl?: number | null;
  signalWithin?: number | null;
  distribution?: number[] | null;
}

const USUAL_SHIFTS = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4];
const USUAL_FALLS = [0, -0.1, -0.25, -0.5, -0.75];

function usualShifts(scheme: Scheme, { simulate }: ArlOptions): number[] {
  // A chart that learns its target has a formula only in control.
  if (runLengthsOf(scheme.kind).simulated.learnsFrom && simulate === undefined) return [0];
  if (KINDS[scheme.kind].aim && scheme.sides === 'lower') return USUAL_FALLS;
  return USUAL_SHIFTS.filter((shift) => canShift(scheme, shift));
}

function byFormula(plan: SimulationPlan, options: ArlOptions): Result[] {
  const [within, upTo] = [options.within, options.distribution].map((count) =>
    parseOrRefuse(firstSamplesSchema.optional(), count),
  );
  return plan.shifts.map((shift) => {
    const distribution = runLength(plan.schemes[0], shift, plan);
    return {
      ...figuresOf(distribution, shift),
      standardError: null,
      ...(within && { signalWithin: ifInReach(() => distribution.by(within)) }),
      ...(upTo && { distribution: ifInReach(() => range(1, upTo + 1).map((t) => distribution.at(t))) }),
    };
  });
}

async function simulated(plan: SimulationPlan, options: ArlOptions): Promise<Result[]> {
  refuseGiven(
    options,
    ['within', 'distribution'],
    'comes from the formulas, so it cannot go with --simulate',
  );
  const { cells } = await new SimulationPool(threadsFrom(options)).run({ ...plan, tunedTo: null });
  return cells.flatMap(({ estimate, formula }, place) => {
    const exactArl = formula?.method === 'exact' ? formula.arl : null;
    return estimate
      ? [{ shift: plan.shifts[place], ...estimate, lowerBound: false, method: 'simulated', exactArl }]
      : [];
  });
}

function warningsAbout(results: Result[], { schemes: [{ kind }], shiftOf }: SimulationPlan): string[] {
  const where = (test: (result: Result) => boolean, words: string): string[] => {
    const shifts = results.filter(test).map(({ shift }) => shift);
    return shifts.length > 0 ? [`At a shift of ${shifts.join(', ')}, ${words}.`] : [];
  };
  // A chart of the spread sees a shift of the mean only if it takes any subgroup, and so measures from the target.
  const { watches, needs } = KINDS[kind];
  const isBlind = watches === 'sigma' && needs.size !== 'any' && shiftOf === 'mean';
  return [
    ...where(
      ({ lowerBound }) => lowerBound,
      'the ARL is too long to give exactly: it is more than the bound shown',
    ),
    ...where(
      ({ method }) => method === 'approximate',
      'the results are approximate; check them with --simulate',
    ),
    ...where(
      ({ lowerBound, percentiles }) => !lowerBound && percentiles.includes(null),
      'some percentiles take too long to work out; --simulate gives them',
    ),
    ...where(
      ({ shift }) => isBlind && shift !== 0,
      'nothing changes: this chart watches the spread, so use --shift-of sigma',
    ),
  ];
}

function resultJson({ shift, arl, sdrl, percentiles, ...rest }: Result): object {
  const byPercent = Object.fromEntries(PERCENTILES.map((percent, place) => [percent, percentiles[place]]));
  return { shift, arl, sdrl, mdrl: percentiles[MEDIAN], ...rest, percentiles: byPercent };
}

function resultsText(results: Result[], { simulate, within }: ArlOptions, isUnstable: boolean): string[] {
  const percentile = (percent: (typeof PERCENTILES)[number]) => (result: Result) =>
    samplesText(result.percentiles[PERCENTILES.indexOf(percent)]);
  const ofMedian = { MDRL: percentile(50), '5%': percentile(5), '95%': percentile(95) };
  const columns: Record<string, (result: Result) => string> = {
    [results[0].at === undefined ? 'Shift' : 'At']: ({ at, shift }) => String(at ?? shift),
    ...(isUnstable && ofMedian),
    [isUnstable ? 'ARL (unstable)' : 'ARL']: ({ arl }: Result) => arlText({ arl, method: 'exact' }),
    ...(simulate && {
      'Standard error': ({ standardError }) => lengthText(standardError),
      'Exact ARL': ({ exactArl }) => lengthText(exactArl ?? null),
    }),
    SDRL: ({ sdrl }) => lengthText(sdrl),
    ...(!isUnstable && ofMedian),
    ...(within && { [`Signal within ${within}`]: ({ signalWithin }) => chanceText(signalWithin ?? null) }),
    Method: ({ method }) => method,
  };
  const rows = results.map((result) => Object.values(columns).map((cell) => cell(result)));
  return textTable([Object.keys(columns), ...rows]);
}

async function run(options: ArlOptions): Promise<void> {
  const scheme = statedScheme(options);
  const isOfCounts = takes(scheme.kind, 'rate');
  const { size, steadyState, shiftOf = usualShiftOf(scheme) } = options;
  if (isOfCounts && options.target === undefined)
    refuseGiven(options, ['steadyState'], 'needs the value in control: give --target');
  const shifts =
    options.at?.map((rate) => rate / scheme.rate - 1) ?? options.shift ?? usualShifts(scheme, options);
  const plan = parseOrRefuse(simulationPlanSchema, {
    ...given({ size, shiftOf, steadyState }),
    schemes: [scheme],
    shifts,
    simulation: simulationFrom(options),
  });
  checkScheme(plan.schemes[0]);
  if (!options.json) refuseGiven(options, ['distribution'], 'needs --json');
  const simulates = options.simulate !== undefined;
  const found = simulates ? await simulated(plan, options) : byFormula(plan, options);
  const rateAt = (shift: number): number => Number(figure(scheme.rate * (1 + shift), 12));
  const results = isOfCounts ? found.map((result) => ({ at: rateAt(result.shift), ...result })) : found;
  const warnings = warningsAbout(results, plan);
  const isUnstable = simulates && hasUnstableMean(plan.simulation);
  if (options.json) {
    const all = isUnstable ? [...warnings, UNSTABLE_MEAN] : warnings;
    return console.log(JSON.stringify({ results: results.map(resultJson), warnings: all }));
  }
  const heading = [
    schemeName(plan.schemes[0]),
    isOfCounts ? `${steadyState ? 'Steady' : 'Zero'} state.` : conditionsText(plan),
    ...(simulates ? [simulationText(plan.simulation)] : []),
  ];
  console.log(
    [
      ...heading,
      '',
      ...resultsText(results, options, isUnstable),
      ...warnings.map((warning) => `Warning: ${warning}`),
    ].join('\n'),
  );
}

export function register(program: Command): void {
  const command = program
    .command('arl')
    .description('Give the run lengths of a scheme, exactly or by simulation.');
  addSimulationOptions(addStatedOptions(addSchemeOptions(command)))
    .option(
      '--shift <shifts>',
      'shifts in sigmas of one result, such as 0,0.5,1 (default: 0 to 4)',
      numbersOf('--shift'),
    )
    .option(
      '--shift-of <what>',
      'mean, or sigma, which a shift multiplies by 1 + shift (default: mean; sigma for variance)',
    )
    .option('--size <n>', 'results in a subgroup (default: 1)', numberOf('--size'))
    .option('--steady-state', 'the shift comes after a long stretch in control')
    .option('--within <n>', 'also give the chance of a signal in the first n samples', numberOf('--within'))
    .option(
      '--distribution <n>',
      'with --json: the chance of each run length from 1 to n',
      numberOf('--distribution'),
    )
    .option('--json', 'print one JSON object at full precision')
    .action(run);
}
