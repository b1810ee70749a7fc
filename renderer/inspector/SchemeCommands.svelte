<!-- Always mounted: save-scheme, apply-scheme and verify. -->
<script lang="ts">
  import { call, onCommand } from '../state/bridge';
  import { report, tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';

  let verifying = $state(false);
  onCommand('verify', () => (verifying = true));

  for (const verb of ['save', 'apply'] as const) {
    onCommand(`${verb}-scheme`, () => {
      if (!workspace.chart) return;
      call(`scheme:${verb}`, { chartId: workspace.chart.id }).then((news) => news && tell(news), report);
    });
  }
</script>

{#if verifying}{#await import('../verify/VerifyDialog.svelte') then { default: VerifyDialog }}<VerifyDialog
      onclose={() => (verifying = false)}
    />{/await}{/if}
