import { Refusal } from '@shared/refusal';
import { SIGMA_METHODS } from '@shared/schema/standards';
import { parseRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import type { Command } from 'commander';
import { numberOf, parseNumber } from './option-values';
import { addPeriodOptions, type PeriodOptions } from './period-options';
import { addReadOptions, type ReadFlags } from './read-options';
import { addRefreshOptions, type RefreshOptions } from './refresh-options';
import { addRuleOptions, type RuleOptions } from './rule-options';
import { addSchemeOptions, type SchemeOptions } from './scheme-options';

export interface DataOptions {
  values?: string[];
  subgroup?: string;
  size?: number;
  label?: string;
  stage?: string;
  stageAt?: { subgroup: number; name: string }[];
  where?: { column: string; value: string }[];
  /** Of the review command. */
  each?: string[];
  levels?: string;
  run?: string;
  outOf?: string | number;
  nColumn?: string;
  sdColumn?: string;
  rangeColumn?: string;
  nominalSize?: number;
  allSizes?: boolean;
}

export interface ChartOptions
  extends ReadFlags, RefreshOptions, DataOptions, SchemeOptions, RuleOptions, PeriodOptions {
  name?: string;
  target?: (number | null)[];
  sigma?: (number | null)[];
  targets?: string;
  targetsSheet?: string;
  sigmaMethod?: string;
  transform?: string;
  transformLambda?: number;
  estimateFrom?: Ranges;
  exclude?: Ranges;
  scheme?: string;
  dataUnits?: boolean;
  parametersInDataUnits?: boolean;
  origin?: number;
  companions?: string[];
  lsl?: number;
  usl?: number;
  specValue?: number;
  void?: Ranges;
  voidReason?: string;
  changes?: boolean;
  checks?: boolean;
  compareStartUp?: boolean;
  arl0?: number;
  title?: string;
  out?: string[];
  saveScheme?: string;
  json?: boolean;
  failOnSignal?: boolean;
  failOnCurrent?: boolean;
}

export const OUT_EXTENSIONS = ['.svg', '.html', '.csv', '.xlsx', '.driftline'];

const list = (typed: string): string[] => typed.split(',');
const words = (typed: string): string[] => list(typed).map((word) => word.trim());

/** An option that may be given several times. */
function repeated<Item>(parse: (typed: string) => Item): (typed: string, earlier?: Item[]) => Item[] {
  return (typed, earlier = []) => [...earlier, parse(typed)];
}

function perStage(flag: string): (typed: string) => (number | null)[] {
  return (typed) => words(typed).map((word) => (word === 'estimate' ? null : parseNumber(flag, word)));
}

function rangesOf(flag: string): (typed: string, earlier?: Ranges) => Ranges {
  return (typed, earlier = []) => {
    try {
      return [...earlier, ...parseRanges(typed)];
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`${flag}: ${error.message}`) : error;
    }
  };
}

function columnOrNumber(typed: string): string | number {
  return /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(typed.trim()) ? parseNumber('--out-of', typed) : typed;
}

function filterOf(typed: string): { column: string; value: string } {
  const [, column, value] = /^([^=]+)=(.*)$/s.exec(typed) ?? [];
  if (column === undefined)
    throw new Refusal(`--where needs a column and a value, as in Level=High, not "${typed}".`);
  return { column, value: value.trim() };
}

function stageStartOf(typed: string): { subgroup: number; name: string } {
  const [, subgroup, name = ''] = /^\s*(\d+)\s*(?:=(.*))?$/s.exec(typed) ?? [];
  if (subgroup === undefined)
    throw new Refusal(`--stage-at needs a subgroup number, as in 21 or "21=New lot", not "${typed}".`);
  return { subgroup: Number(subgroup), name: name.trim() };
}

function addDataOptions(command: Command): Command {
  return command
    .optionsGroup('Data:')
    .option('--name <chart>', 'the chart of a project (default: its first), or the name of a new chart')
    .option(
      '--values <columns>',
      'the results; several columns make a subgroup a row (default: guessed)',
      list,
    )
    .option('--subgroup <column>', 'each change of value starts a subgroup')
    .option('--size <n>', 'cut one column into subgroups of this size', numberOf('--size'))
    .option('--out-of <column|n>', 'counts: the number tested, or the exposure, of each', columnOrNumber)
    .option('--n-column <column>', 'summarised data: the subgroup sizes, with --values naming the means')
    .option('--sd-column <column>', 'summarised data: the standard deviations')
    .option('--range-column <column>', 'summarised data: the ranges')
    .option('--label <column>', 'labels or dates for the points')
    .option('--where <column=value>', 'chart only these rows; may be repeated', repeated(filterOf))
    .option('--stage <column>', 'each change of value starts a stage')
    .option('--stage-at <subgroup[=name]>', 'start a stage here; may be repeated', repeated(stageStartOf))
    .option('--nominal-size <n>', 'chart only subgroups of this size', numberOf('--nominal-size'))
    .option('--all-sizes', 'chart subgroups of other sizes too')
    .option('--void <subgroups>', 'known blunders, such as 10,12: drawn, but in no sum', rangesOf('--void'))
    .option('--void-reason <text>', 'why, for the report and the log');
}

function addEstimationOptions(command: Command): Command {
  return command
    .optionsGroup('Target and sigma:')
    .option(
      '--target <values>',
      'one for all stages or one each, a number or "estimate"',
      perStage('--target'),
    )
    .option('--sigma <values>', 'of one result, given as --target is', perStage('--sigma'))
    .option('--targets <file>', 'a table of each lot’s mean and SD or CV')
    .option('--targets-sheet <name>', 'its sheet; with no --targets, a sheet of the workbook that is charted')
    .option('--sigma-method <method>', `${SIGMA_METHODS.join(', ')} (default: by subgroup size)`)
    .option('--transform <kind>', 'chart the log10 or box-cox of the results, or none')
    .option(
      '--transform-lambda <lambda>',
      'λ of Box-Cox (default: estimated)',
      numberOf('--transform-lambda'),
    )
    .option('--estimate-from <subgroups>', 'such as 1-15,18 (default: all)', rangesOf('--estimate-from'))
    .option('--exclude <subgroups>', 'leave these out of the estimates, not the chart', rangesOf('--exclude'))
    .option('--scheme <file>', 'take the parameters from a scheme file or SAS LIMITS= table');
}

function addDisplayOptions(command: Command, extensions: string[]): Command {
  return command
    .optionsGroup('Chart:')
    .option('--data-units', 'report sums and limits in data units')
    .option('--parameters-in-data-units', '--k, --h and --head-start are in data units too')
    .option('--origin <subgroup>', 'where the V-mask is placed (default: the last)', numberOf('--origin'))
    .option('--companions <kinds>', 'further charts of the same data, such as xbar,range', words)
    .option('--lsl <value>', 'lower specification limit, for capability', numberOf('--lsl'))
    .option('--usl <value>', 'upper specification limit', numberOf('--usl'))
    .option('--spec-value <value>', 'the specification value, drawn as a line', numberOf('--spec-value'))
    .option('--changes', 'find where the mean changed, and draw the means between')
    .option('--checks', 'check the assumptions of the chart')
    .option('--compare-start-up', 'give h and the first signal under constant, FIR, MFIR and GFIR limits')
    .option(
      '--arl0 <samples>',
      'the in-control ARL of that comparison (default: the chart’s)',
      numberOf('--arl0'),
    )
    .optionsGroup('Output:')
    .option('--title <text>', 'the title of the chart')
    .option('--out <file>', `write ${extensions.join(', ')}; may be repeated`, repeated(String))
    .option('--save-scheme <file>', 'save the parameters as .json, or as a SAS table in .csv or .xlsx')
    .option('--json', 'print one JSON object at full precision')
    .option('--fail-on-signal', 'exit with 3 if anything signals')
    .option('--fail-on-current', 'exit with 3 if the latest result signals');
}

export function addChartOptions(command: Command, extensions = OUT_EXTENSIONS): Command {
  addReadOptions(addDataOptions(command).optionsGroup('Reading the file:'));
  addRefreshOptions(command);
  return addDisplayOptions(
    addPeriodOptions(addRuleOptions(addSchemeOptions(addEstimationOptions(command)).optionsGroup('Rules:'))),
    extensions,
  );
}
