<!-- What can be done from the chart itself, to the picked point or the selected stretch. -->
<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { inOwnUnits } from '@shared/results/own-units';
  import { voidResultsIn } from '@shared/results/void-results';
  import type { Snippet } from 'svelte';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ActionMenu, { type MenuAction } from '../ui/ActionMenu.svelte';
  import NoteDialog from './NoteDialog.svelte';
  import { estimateFrom, pointActions, type PointAction, type SubgroupSpan } from './point-actions';
  import VoidDialog from './VoidDialog.svelte';

  const { range, children }: { range: SubgroupSpan | null; children: Snippet } = $props();
  const subgroup = $derived(workspace.analysis?.points.subgroup[workspace.selectedPoint ?? -1]);
  let noting = $state<number | null>(null);
  let voiding = $state<number | null>(null);

  function voidActions(analysis: Analysis, chartId: string, index: number): MenuAction[] {
    const markIds = voidResultsIn(analysis, index).map(({ markId }) => markId);
    const makeVoid = { label: 'Void…', run: () => (voiding = index) };
    const restore = {
      label: `Restore the void ${markIds.length > 1 ? 'results' : 'result'}`,
      run: () => call('chart:restore', { chartId, markIds }).catch(report),
    };
    return [...(analysis.points.n[index] > 0 ? [makeVoid] : []), ...(markIds.length > 0 ? [restore] : [])];
  }

  function edit({ run, ...action }: PointAction): MenuAction {
    return { ...action, run: () => run().then(report) };
  }

  function actions(): MenuAction[] {
    const { analysis, chart, selectedPoint: index } = workspace;
    if (!analysis || !chart) return [];
    const forRange = edit(estimateFrom(chart, range));
    if (index === null) return [forRange];
    return [
      ...pointActions(analysis, chart, index).map(edit),
      forRange,
      { label: 'Note…', run: () => (noting = index) },
      ...voidActions(analysis, chart.id, index),
      { label: 'Show in the data', run: () => (workspace.tab = 'data') },
    ];
  }
</script>

<ActionMenu heading={subgroup ? `Subgroup ${subgroup}` : undefined} {actions}>
  {@render children()}
</ActionMenu>

{#if noting !== null && workspace.analysis && workspace.chart}
  <NoteDialog
    analysis={workspace.analysis}
    chart={workspace.chart}
    index={noting}
    onclose={() => (noting = null)}
  />
{/if}
{#if voiding !== null && workspace.analysis && workspace.chart}
  {@const { subgroup, mean } = workspace.analysis.points}
  <VoidDialog
    chartId={workspace.chart.id}
    subgroup={subgroup[voiding]}
    mean={inOwnUnits(workspace.analysis, mean[voiding])}
    onclose={() => (voiding = null)}
  />
{/if}
