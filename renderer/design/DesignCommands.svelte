<!-- Always mounted, so that the menus work and a simulation is followed on any tab. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call, onCommand, onEvent } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { designState } from './design-state.svelte';

  let dialog = $state<'simulate-process' | 'compare-start-up'>();
  for (const command of ['simulate-process', 'compare-start-up'] as const)
    onCommand(command, () => (dialog = command));
  const onclose = (): void => (dialog = undefined);

  const identity = $derived(workspace.project?.identity);
  // A project that is opened shows its studies, if it has any.
  $effect.pre(() => {
    void identity;
    designState.view = untrack(() => workspace.project?.studies.length) ? 'studies' : 'designer';
  });

  call('simulation:status').then((status) => (designState.simulation ??= status), report);
  onEvent('simulation:changed', (status) => {
    designState.simulation = status;
    if (
      workspace.tab === 'design' &&
      designState.view === 'studies' &&
      designState.studyView === 'simulation'
    )
      return;
    if (status.state === 'finished') tell('The simulation has finished. Its results are on the Design tab.');
    report(status.problem);
  });
</script>

{#if dialog === 'simulate-process'}
  {#await import('./ProcessDialog.svelte') then { default: ProcessDialog }}<ProcessDialog {onclose} />{/await}
{:else if dialog === 'compare-start-up' && workspace.chart}
  {#await import('./StartUpDialog.svelte') then { default: StartUpDialog }}<StartUpDialog
      chart={workspace.chart}
      {onclose}
    />{/await}
{/if}
