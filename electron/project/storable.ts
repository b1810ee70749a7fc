import { parseOrRefuse } from '@shared/refusal';
import { chartSchema, datasetInfoSchema, type Project } from '@shared/schema/project';

/** A format comes checked from the window or a file; the rest is also worked out here. */
const workedOutSchema = chartSchema.omit({ format: true });

/** Refuses a change that takes a chart or table past the limits of the file, which could then not be opened again. */
export function requireStorable(before: Project, after: Project): void {
  const known = new Set<unknown>([...before.charts, ...before.datasets]);
  for (const chart of after.charts) if (!known.has(chart)) parseOrRefuse(workedOutSchema, chart);
  for (const dataset of after.datasets) if (!known.has(dataset)) parseOrRefuse(datasetInfoSchema, dataset);
}
