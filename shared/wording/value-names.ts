import { modelOf } from '../kinds/kinds';
import type { Analysis } from '../results/analysis';

/** What the value of a point with so many results is called: "Result", "Mean", "Count", "Proportion". */
export function valueName({ panels, beside }: Analysis, results: number): string {
  const isPlainCount = results === 1 && beside?.length === 1 && beside[0].key === 'count';
  if (isPlainCount) return beside[0].name;
  return modelOf(panels[0].kind).value ?? (results === 1 ? 'Result' : 'Mean');
}
