<script lang="ts">
  import type { Chart } from '@shared/schema/project';
  import { counted } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import ChartPicker from '../ui/ChartPicker.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { chartId, others, onclose }: { chartId: string; others: Chart[]; onclose: () => void } = $props();
  let chosen = $state<string[]>([]);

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
  <ChartPicker charts={others} bind:chosen />
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button class="primary" disabled={chosen.length === 0}>Copy format</button>
  {/snippet}
</Dialog>
