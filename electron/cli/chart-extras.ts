import type { Analysis } from '@shared/results/analysis';
import type { Checks } from '@shared/results/checks';
import type { StartUpComparison } from '@shared/results/start-up';
import { parseOrRefuse } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { arl0Schema } from '@shared/schema/study';
import type { Table } from '@shared/table';
import { checksOf } from '../engine/checks/checks';
import { compareStartUp } from '../engine/runlength/start-up-comparison';
import type { ChartOptions } from './chart-options';
import { refuseGiven } from './option-values';

/** What is worked out beside a chart only when it is asked for. */
export interface Extras extends Partial<Checks> {
  startUp?: StartUpComparison;
}

export function wantedExtras(
  options: ChartOptions,
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
): Extras {
  const extras: Extras = {};
  const hasLimits = (settings.specification.lower ?? settings.specification.upper) !== null;
  if (options.checks || hasLimits) {
    const { findings, capability } = checksOf(table, settings, analysis);
    Object.assign(extras, options.checks && { findings }, hasLimits && { capability });
  }
  if (options.compareStartUp) {
    const [{ scheme, size }] = analysis.stages.slice(-1);
    const arl0 = parseOrRefuse(arl0Schema.nullable(), options.arl0 ?? null);
    extras.startUp = compareStartUp({ table, settings, scheme, size, arl0 });
  } else refuseGiven(options, ['arl0'], 'needs --compare-start-up');
  return extras;
}
