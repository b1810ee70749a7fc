import { takes } from '@shared/kinds/kinds';
import type { ChartSettings, DataRoles, TypedSettings } from '@shared/schema/chart-settings';
import type { Scheme } from '@shared/schema/scheme';
import { call, outcomeOf } from '../state/bridge';
import { tell } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';
import type { Editor } from '../ui/editor';

type Outcome = Promise<string | undefined>;

export function editSettings(label: string, change: (settings: ChartSettings) => unknown): Outcome {
  return workspace.editChart(label, (chart) => change(chart.settings));
}

export const editScheme: Editor<Scheme> = (label, change) => {
  const ran = workspace.analysis?.stages.at(-1)?.scheme;
  return editSettings(label, ({ scheme }) => {
    // What to detect is judged against the rate in force now, not that of the day the chart was made.
    if (ran && takes(scheme.kind, 'rate'))
      Object.assign(scheme, { rate: ran.rate, sampleSize: ran.sampleSize });
    change(scheme);
  });
};

/** Changes what is given by subgroup number. */
export async function editTyped(label: string, typed: TypedSettings): Outcome {
  const { chart } = workspace;
  return chart ? outcomeOf(call('chart:set-typed', { chartId: chart.id, label, typed })) : undefined;
}

/** Changes which cells are charted. The other settings are fitted to that, and the user is told how. */
export async function editData(label: string, changed: Partial<DataRoles>): Outcome {
  const { chart } = workspace;
  if (!chart) return;
  const request = { chartId: chart.id, label, changed };
  return outcomeOf(
    call('chart:set-data', request).then((notes) => notes.length > 0 && tell(notes.join(' '))),
  );
}
