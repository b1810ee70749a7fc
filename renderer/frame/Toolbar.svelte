<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Printer from '@lucide/svelte/icons/printer';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { ProjectView } from '@shared/ipc/project-view';
  import SimulationBadge from '../design/SimulationBadge.svelte';
  import { call, runCommand } from '../state/bridge';
  import { report } from '../state/notices.svelte';

  const { project, isTight }: { project: ProjectView; isTight: boolean } = $props();
  const tools = $derived([
    {
      name: 'Undo',
      Icon: Undo,
      detail: project.undoLabel,
      enabled: project.undoLabel !== null,
      run: () => runCommand('undo'),
    },
    {
      name: 'Redo',
      Icon: Redo,
      detail: project.redoLabel,
      enabled: project.redoLabel !== null,
      run: () => runCommand('redo'),
    },
    { name: 'Save', Icon: Save, enabled: project.isOpen, run: () => call('file:save').catch(report) },
    { name: 'Print', Icon: Printer, enabled: project.charts.length > 0, run: () => runCommand('print') },
  ]);
</script>

<SimulationBadge />
<button
  class={isTight ? 'icon' : 'quiet'}
  title="Add result"
  disabled={project.datasets.length === 0}
  onclick={() => runCommand('add-result')}
>
  <ListPlus size={16} /><span class:visually-hidden={isTight}>Add result</span>
</button>
{#each tools as { name, Icon, detail, enabled, run } (name)}
  <button
    class="icon"
    aria-label={name}
    title={detail ? `${name}: ${detail}` : name}
    disabled={!enabled}
    onclick={run}
  >
    <Icon size={16} />
  </button>
{/each}
