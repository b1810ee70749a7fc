<!-- What acts on the format as a whole: presets, templates, copying and reset. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { PRESETS, withPreset } from '@shared/scene/looks';
  import { formatSchema, type ChartFormat } from '@shared/schema/format';
  import type { Chart } from '@shared/schema/project';
  import { DropdownMenu } from 'bits-ui';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CopyFormatDialog from './CopyFormatDialog.svelte';
  import TemplatesDialog from './TemplatesDialog.svelte';

  const { chart }: { chart: Chart } = $props();
  let dialog = $state<'templates' | 'copy' | null>(null);
  const others = $derived(workspace.project?.charts.filter(({ id }) => id !== chart.id) ?? []);

  async function reformat(label: string, change: (format: ChartFormat) => ChartFormat): Promise<void> {
    report(await workspace.editChart(label, (edited) => (edited.format = change(edited.format))));
  }
</script>

<div class="actions stack">
  <div class="row">
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Preset <ChevronDown size={14} /></DropdownMenu.Trigger>
      <DropdownMenu.Content class="menu" align="start" sideOffset={4}>
        {#each PRESETS as preset (preset.name)}
          <DropdownMenu.Item
            onSelect={() => reformat(`Preset ${preset.name}`, (format) => withPreset(format, preset))}
          >
            {preset.name}
          </DropdownMenu.Item>
        {/each}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
    <button onclick={() => (dialog = 'templates')}>Templates…</button>
    <button onclick={() => reformat('Reset format', () => formatSchema.parse({}))}>Reset all</button>
  </div>
  {#if others.length > 0}
    <p><button class="link" onclick={() => (dialog = 'copy')}>Copy format to other charts…</button></p>
  {/if}
  <p class="hint">Click a line, title or axis on the chart, or double-click a point, to format it.</p>
</div>

{#if dialog === 'templates'}
  <TemplatesDialog chartId={chart.id} onclose={() => (dialog = null)} />
{:else if dialog === 'copy'}
  <CopyFormatDialog chartId={chart.id} {others} onclose={() => (dialog = null)} />
{/if}

<style>
  .actions {
    padding: var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .row {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
