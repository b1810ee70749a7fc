<!-- Always mounted: help and about. -->
<script lang="ts">
  import { onCommand } from '../state/bridge';
  import AboutDialog from './AboutDialog.svelte';
  import { help } from './help-state.svelte';

  let showsAbout = $state(false);

  onCommand('help', () => (help.isOpen = true));
  onCommand('about', () => (showsAbout = true));
</script>

{#if help.isOpen}
  {#await import('./HelpViewer.svelte') then { default: HelpViewer }}<HelpViewer />{/await}
{/if}
{#if showsAbout}<AboutDialog onclose={() => (showsAbout = false)} />{/if}
