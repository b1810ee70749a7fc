import type { StartUpComparison } from '@shared/results/start-up';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { runsTestsSchema, type Scheme } from '@shared/schema/scheme';
import { arl0Schema } from '@shared/schema/study';
import type { Table } from '@shared/table';
import { analyse } from '../charts/analyse';
import { rounded, tuned } from './design';
import { SECONDS } from '../chains/effort';
import { runLengthSummary } from './summary';

const USUAL_ARL0 = 500;

export interface StartUpRequest {
  table: Table;
  settings: ChartSettings;
  /** As it was charted, in standard errors. */
  scheme: Scheme;
  size: number | null;
  /** Null keeps the chart's own. */
  arl0: number | null;
}

/** The data under each kind of start-up limits, with every h set for one ARL₀. */
export function compareStartUp({
  table,
  settings,
  scheme: own,
  size,
  arl0: asked,
}: StartUpRequest): StartUpComparison {
  const ownArl0 = arl0Schema.safeParse(runLengthSummary(own, size, SECONDS).figures?.arl0).data;
  const arl0 = asked ?? ownArl0 ?? USUAL_ARL0;
  const panels = (['constant', 'fir', 'mfir', 'gfir'] as const).map((limits) => {
    try {
      // Start-up limits take the place of a head start, which the narrowest of them would not admit.
      const scheme = rounded(tuned({ ...own, kind: 'cusum', headStart: 0, limits }, arl0, size ?? 1));
      const analysis = analyse(table, {
        ...settings,
        scheme,
        parametersInDataUnits: false,
        mask: { origin: null, errorRates: null },
        companions: [],
        runsTests: runsTestsSchema.parse({}),
      });
      return { limits, scheme, analysis, summary: runLengthSummary(scheme, size, SECONDS) };
    } catch (error) {
      if (error instanceof Refusal) return { limits, problem: error.message };
      throw error;
    }
  });
  return { arl0, panels };
}
