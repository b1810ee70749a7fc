import { z } from 'zod';
import { wholeBetween } from '../schema/fields';
import { runsTestsSchema } from '../schema/scheme';

export const rejectionQuestionSchema = z.object({
  tests: runsTestsSchema,
  levels: wholeBetween('The number of levels', 1, 20),
  /** Results of each level in a run. */
  size: wholeBetween('The number of replicates', 1, 100),
});
export type RejectionQuestion = z.infer<typeof rejectionQuestionSchema>;

export interface RejectionChances {
  /** The simulated runs behind each figure. */
  trials: number;
  rows: {
    /** In σ of one result, on every level. */
    shift: number;
    /** The chance that a run with no earlier ones to look back on is rejected. */
    firstRun: number;
    /** The share of runs rejected while the shift lasts, the rules looking back. */
    lasting: number;
  }[];
}
