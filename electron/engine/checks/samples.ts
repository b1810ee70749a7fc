import type { Analysis, Stage } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { baselineOf, chosenPoints, type Baseline } from '../charts/baseline';
import { overallSd } from '../charts/estimate-sigma';
import { subgroupsOf } from '../charts/subgroups';

/** What a stage is judged on: its subgroups chosen for estimation, or all of them if none is. */
export interface Sample extends Baseline {
  stage: Stage;
  /** Sorted. Empty for summarised data. */
  results: Float64Array;
  /** NaN if it cannot be had. */
  overallSd: number;
}

function sortedResults({ observations: { values, start } }: Analysis, baseline: Baseline): Float64Array {
  const results = new Float64Array(values.length > 0 ? baseline.observations : 0);
  let filled = 0;
  for (const index of baseline.indices) {
    for (let at = start[index]; at < start[index + 1]; at++) results[filled++] = values[at];
  }
  return results.sort();
}

export function samplesOf(table: Table, settings: ChartSettings, analysis: Analysis): Sample[] {
  const data = subgroupsOf(table, settings.data);
  const { points, stages } = analysis;
  const chosen = chosenPoints(points, settings.estimation);
  const notExcluded = chosenPoints(points, { ...settings.estimation, estimateFrom: [] });
  return stages.flatMap((stage) => {
    const baseline = baselineOf(points, chosen, stage) ?? baselineOf(points, notExcluded, stage);
    if (!baseline) return [];
    return {
      ...baseline,
      stage,
      results: sortedResults(analysis, baseline),
      overallSd: overallSd(data, baseline),
    };
  });
}
