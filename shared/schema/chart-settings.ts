import { z } from 'zod';
import { grouped } from '../phrases';
import {
  between,
  choice,
  idSchema,
  numberField,
  positive,
  rowIdSchema,
  signedFields,
  text,
  wholeBetween,
} from './fields';
import { CHART_KINDS, runsTestsSchema, schemeSchema } from './scheme';
import { SIGMA_METHODS, stageStandardSchema } from './standards';

export const MAX_SUBGROUPS = 100_000_000;
export const MAX_SUBGROUP_SIZE = 1_000_000;
export const MAX_STAGES = 10_000;
export const MAX_VOIDS = 10_000;

function list<Item extends z.ZodType>(
  item: Item,
  most: number,
  items: string,
): z.ZodDefault<z.ZodArray<Item>> {
  return z
    .array(item)
    .max(most, `A chart can have at most ${grouped(most)} ${items}.`)
    .default([]);
}

const columnName = text('A column name', 1000);
const optionalColumn = columnName.nullable().default(null);
const subgroupNumber = wholeBetween('A subgroup number', 1, MAX_SUBGROUPS);

const subgroupRanges = list(z.tuple([subgroupNumber, subgroupNumber]), 1_000_000, 'ranges of subgroups');

/** Some of a chart's results. A subgroup is among them if any of its rows is. */
const rowChoiceSchema = z.object({
  /** Ranges of row identities. */
  rows: list(z.tuple([rowIdSchema, rowIdSchema]), 5_000_000, 'ranges of rows'),
  /** Subgroups still to come, counted from the next. They join `rows` as they arrive. */
  awaited: subgroupRanges,
});
export type RowChoice = z.infer<typeof rowChoiceSchema>;

export const isEmptyChoice = ({ rows, awaited }: RowChoice): boolean => rows.length + awaited.length === 0;

/** With a name of null it is called after where it starts, and with an empty one after its lot or its number. */
const stageStartSchema = z.object({ row: rowIdSchema, name: text('A stage name').nullable() });

/** A cell that holds a known blunder: it is drawn and printed, and otherwise counts as missing. */
export const voidMarkSchema = z.object({
  id: idSchema,
  row: rowIdSchema,
  column: columnName,
  reason: text('The reason', 2000),
  ...signedFields,
});
export type VoidMark = z.infer<typeof voidMarkSchema>;

/** Which cells make which subgroups. */
export const dataRolesSchema = z.object({
  /** Several columns: a subgroup a row. One: grouped by `subgroup` or `size`, or else individuals. */
  values: list(columnName, 1000, 'results columns'),
  subgroup: optionalColumn,
  size: wholeBetween('The subgroup size', 1, MAX_SUBGROUP_SIZE).nullable().default(null),
  /** Summarised data: `values` names the column of means, and these the other columns. */
  summary: z.object({ n: columnName, sd: optionalColumn, range: optionalColumn }).nullable().default(null),
  /** For counts: a column, or one number, that gives each its exposure or the number tested. */
  outOf: z
    .union([columnName, positive('“Out of”')])
    .nullable()
    .default(null),
  label: optionalColumn,
  stage: optionalColumn,
  /** Only rows whose cell reads as `value` are charted: one analyte, level or instrument of a long table. */
  filters: list(z.object({ column: columnName, value: text('A value to filter by', 32_767) }), 20, 'filters'),
  /** The column of the filter that picks a control level. Charts that differ only in it are judged run by run. */
  level: optionalColumn,
  /** Numbers the runs across levels. Without it, a run ends when the day changes or a level repeats. */
  run: optionalColumn,
  /** Boundaries set by the user, beside those of the stage column. */
  stageStarts: list(stageStartSchema, MAX_STAGES, 'stages'),
  nominalSize: wholeBetween('The nominal size', 1, MAX_SUBGROUP_SIZE).nullable().default(null),
  allSizes: z.boolean().default(false),
  voids: list(voidMarkSchema, MAX_VOIDS, 'void results'),
});
export type DataRoles = z.infer<typeof dataRolesSchema>;

const estimationSchema = z.object({
  /** These serve every stage that has no value of its own. */
  target: numberField('The target').nullable().default(null),
  sigma: positive('Sigma').nullable().default(null),
  standards: list(stageStandardSchema, 10 * MAX_STAGES, 'standards'),
  sigmaMethod: choice('The sigma method', ['auto', ...SIGMA_METHODS]).default('auto'),
  /** Empty means all subgroups. */
  estimateFrom: rowChoiceSchema.prefault({}),
  exclude: rowChoiceSchema.prefault({}),
});
export type Estimation = z.infer<typeof estimationSchema>;

/** Settings as people give them, by subgroup number and in the order of the stages. What is left out stays as it is. */
export const typedSettingsSchema = z.object({
  /** One value serves all stages, and a list gives one each; none, or null, is estimated. */
  target: list(numberField('The target').nullable(), MAX_STAGES, 'targets').unwrap().optional(),
  sigma: list(positive('Sigma').nullable(), MAX_STAGES, 'sigmas').unwrap().optional(),
  estimateFrom: subgroupRanges.unwrap().optional(),
  exclude: subgroupRanges.unwrap().optional(),
  origin: subgroupNumber.nullable().optional(),
});
export type TypedSettings = z.infer<typeof typedSettingsSchema>;

const probability = (name: string): z.ZodNumber =>
  numberField(name).lt(1, `${name} must be less than 1.`).nonnegative(`${name} must be 0 or more.`);

const maskSchema = z.object({
  /** A row of the subgroup that it is placed on. Null is the last subgroup. */
  origin: rowIdSchema.nullable().default(null),
  /** When given, these set the mask in place of the scheme's h and k. */
  errorRates: z
    .object({
      alpha: probability('α (alpha)').positive('α (alpha) must be greater than 0.'),
      beta: probability('β (beta)').default(0),
      delta: numberField('δ (delta)').refine((delta) => delta !== 0, 'δ (delta) cannot be 0.'),
    })
    .nullable()
    .default(null),
});

const specificationSchema = z.object({
  lower: numberField('The lower specification limit').nullable().default(null),
  upper: numberField('The upper specification limit').nullable().default(null),
  value: numberField('The specification value').nullable().default(null),
});

export const LARGEST_LAMBDA = 5;

export const transformSchema = z.object({
  kind: choice('The transform', ['none', 'log10', 'box-cox']).default('none'),
  /** Of Box-Cox. Null is estimated from the baseline. */
  lambda: between('λ (lambda) of Box-Cox', -LARGEST_LAMBDA, LARGEST_LAMBDA).nullable().default(null),
});

/** All that decides a chart's numbers. How it looks is in its format. */
export const chartSettingsSchema = z.object({
  data: dataRolesSchema.prefault({}),
  estimation: estimationSchema.prefault({}),
  /** The chart is computed on the transformed results. What the user enters stays in their own units. */
  transform: transformSchema.prefault({}),
  scheme: schemeSchema.prefault({}),
  /** Sums and limits are reported in data units. */
  dataUnits: z.boolean().default(false),
  /** The scheme's k, h and head start were typed in data units, not standard errors. */
  parametersInDataUnits: z.boolean().default(false),
  mask: maskSchema.prefault({}),
  /** Charts stacked under the main one. */
  companions: z.array(choice('A companion chart', CHART_KINDS)).max(CHART_KINDS.length).default([]),
  runsTests: runsTestsSchema.prefault({}),
  /** Change points are found, drawn and printed. */
  changePoints: z.boolean().default(false),
  specification: specificationSchema.prefault({}),
  /** Both sums return to their starting value after the subgroups that hold these rows. */
  restartAfterRows: list(rowIdSchema, 100_000, 'restarts'),
});
export type ChartSettings = z.infer<typeof chartSettingsSchema>;
