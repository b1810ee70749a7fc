import { z } from 'zod';
import { chartSettingsSchema, dataRolesSchema } from './chart-settings';
import { numberField, positive, text } from './fields';

const { scheme, mask, dataUnits, parametersInDataUnits, companions, runsTests, specification } =
  chartSettingsSchema.shape;

/** A chart's parameters apart from its data, as a scheme file holds them. */
export const savedSchemeSchema = z.object({
  /** The layout that it was made from, which the command line uses where the user names none. */
  values: dataRolesSchema.shape.values,
  subgroup: dataRolesSchema.shape.subgroup,
  size: dataRolesSchema.shape.size,
  outOf: dataRolesSchema.shape.outOf,
  /** Null is estimated from the new data, or is not used by this kind of chart. */
  target: numberField('The target').nullable(),
  sigma: positive('Sigma').nullable(),
  /** Whether either was an estimate before it was frozen. */
  estimated: z.boolean().default(false),
  unit: text('The unit').nullable().default(null),
  nominalSize: dataRolesSchema.shape.nominalSize,
  allSizes: dataRolesSchema.shape.allSizes,
  transform: chartSettingsSchema.shape.transform,
  scheme,
  parametersInDataUnits,
  errorRates: mask.unwrap().shape.errorRates,
  /** A LIMITS= table has none of these, and leaves the chart's own as they are. */
  display: z.object({ dataUnits, companions, runsTests, specification }).nullable().default(null),
});
export type SavedScheme = z.infer<typeof savedSchemeSchema>;
