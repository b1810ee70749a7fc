import type { ChartSettings, DataRoles } from '@shared/schema/chart-settings';
import type { Scheme } from '@shared/schema/scheme';
import { call, outcomeOf } from '../state/bridge';
import { tell } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';

type Outcome = Promise<string | undefined>;

export function editSettings(label: string, change: (settings: ChartSettings) => unknown): Outcome {
  return workspace.editChart(label, (chart) => change(chart.settings));
}

/** The `onchange` of a field that sets one parameter of the scheme. */
export function setsScheme<Key extends keyof Scheme>(
  key: Key,
  name: string,
): (value: Scheme[Key]) => Outcome {
  return (value) => editSettings(`Change ${name}`, ({ scheme }) => (scheme[key] = value));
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

export function toggled<Item>(items: Item[], item: Item, on: boolean): Item[] {
  const others = items.filter((other) => other !== item);
  return on ? [...others, item] : others;
}
