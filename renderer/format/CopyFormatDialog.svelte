<script lang="ts">
  import type { Chart } from '@shared/schema/project';
  import { counted } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { chartId, others, onclose }: { chartId: string; others: Chart[]; onclose: () => void } = $props();
  let chosen = $state<string[]>([]);
  const allChosen = $derived(chosen.length === others.length);

  async function copy(): Promise<void> {
    await call('format:copy', { chartId, toChartIds: [...chosen] });
    tell(`The format was copied to ${counted(chosen.length, 'chart')}.`);
    onclose();
  }
</script>

<Dialog title="Copy format to other charts" {onclose} onsubmit={() => copy().catch(report)}>
  <p class="hint">
    Each chart keeps the title and scale of its value axis, and its own titles unless these use fields.
  </p>
  <label class="row">
    <input
      type="checkbox"
      checked={allChosen}
      onchange={() => (chosen = allChosen ? [] : others.map(({ id }) => id))}
    />
    <strong>All charts</strong>
  </label>
  {#each others as { id, name } (id)}
    <label class="row">
      <input type="checkbox" value={id} bind:group={chosen} /><span class="ellipsis">{name}</span>
    </label>
  {/each}
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button class="primary" disabled={chosen.length === 0}>Copy format</button>
  {/snippet}
</Dialog>
