<script lang="ts">
  import { call, onCommand, onEvent } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { refreshes } from './refreshes.svelte';

  let importing = $state.raw<{ name: string } | null>(null);

  onEvent('import:started', (started) => (importing = started));
  onCommand('refresh-data', () => importing || refreshes.shown || refreshes.start(workspace.dataset));

  function onpaste(event: ClipboardEvent): void {
    const isTyping =
      document.activeElement?.closest('input, textarea') ?? document.querySelector('dialog[open]');
    const text = event.clipboardData?.getData('text/plain');
    if (workspace.dataset || isTyping || !text) return;
    event.preventDefault();
    call('import:paste', { text }).catch(report);
  }
</script>

<svelte:document {onpaste} />

{#if importing}
  {#key importing}{#await import('./ImportDialog.svelte') then { default: ImportDialog }}<ImportDialog
        name={importing.name}
        ondone={() => (importing = null)}
      />{/await}{/key}
{:else if refreshes.shown}
  {#key refreshes.shown}{#await import('./RefreshDialog.svelte') then { default: RefreshDialog }}<RefreshDialog
        datasetId={refreshes.shown.datasetId}
      />{/await}{/key}
{/if}
