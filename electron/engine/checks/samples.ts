import { listed } from '@shared/phrases';
import type { Analysis, Points, Stage } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { baselineOf, chosenPoints, notExcludedPoints, type Baseline } from '../charts/baseline';
import { chartedData } from '../charts/charted-data';
import { overallSd } from '../charts/estimate-sigma';
import { d2 } from '../numerics/chart-constants';

/** What a stage is judged on: its subgroups chosen for estimation, or all of them if none is. */
export interface Sample extends Baseline {
  stage: Stage;
  /** Sorted. Empty for summarised data. */
  results: Float64Array;
  /** NaN if it cannot be had. */
  overallSd: number;
  /** From the differences between neighbouring subgroups, which a shift hardly touches. NaN with only one. */
  shortTermSd: number;
  /** Of each point of the chart; null for individuals, and for summarised data that lacks it. */
  subgroupSd: Float64Array | null;
}

/** ` in "Lot A", "Lot B"`, or nothing on a chart of one stage. */
export function inStages({ stages }: Analysis, samples: Sample[]): string {
  return stages.length > 1 ? ` in ${listed(samples.map(({ stage }) => `"${stage.name}"`))}` : '';
}

function shortTermSd({ n, mean }: Points, { indices }: Baseline): number {
  let sum = 0;
  for (let at = 1; at < indices.length; at++) {
    const [index, before] = [indices[at], indices[at - 1]];
    sum += Math.abs(mean[index] - mean[before]) * Math.sqrt(2 / (1 / n[index] + 1 / n[before]));
  }
  return sum / (indices.length - 1) / d2(2);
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
  const data = chartedData(table, { ...settings, transform: analysis.transform ?? settings.transform });
  const { points, stages } = analysis;
  const chosen = chosenPoints(points, settings.estimation);
  const notExcluded = notExcludedPoints(points);
  return stages.flatMap((stage) => {
    const baseline = baselineOf(points, chosen, stage) ?? baselineOf(points, notExcluded, stage);
    if (!baseline) return [];
    return {
      ...baseline,
      stage,
      results: sortedResults(analysis, baseline),
      overallSd: overallSd(data, baseline),
      shortTermSd: shortTermSd(points, baseline),
      subgroupSd: baseline.largestSize > 1 ? data.spreads.sd() : null,
    };
  });
}
