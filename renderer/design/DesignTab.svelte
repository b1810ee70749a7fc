<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Dices from '@lucide/svelte/icons/dices';
  import { openHelp } from '../help/help-state.svelte';
  import { runCommand } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { designState } from './design-state.svelte';
  import Designer from './designer/Designer.svelte';
  import Studies from './study/Studies.svelte';

  const saved = $derived(workspace.project?.studies.length ?? 0);
  const tabs = $derived([
    { id: 'designer', label: 'Find k and h' },
    { id: 'studies', label: `Compare and simulate${saved > 0 ? ` (${saved})` : ''}` },
  ] as const);
</script>

<div>
  <Tabs label="Design tools" {tabs} bind:chosen={designState.view}>
    {#snippet tools()}
      <button class="quiet" onclick={() => openHelp('choosing-k-and-h')}>
        <CircleHelp size={16} />How to choose
      </button>
      <button class="quiet" onclick={() => runCommand('simulate-process')}>
        <Dices size={16} />Simulate a process…
      </button>
    {/snippet}
    {#if designState.view === 'designer'}<Designer />{:else}<Studies />{/if}
  </Tabs>
</div>

<style>
  div {
    display: flex;
    flex: 1;
    min-height: 0;
    --tab-height: 32px;
  }
</style>
