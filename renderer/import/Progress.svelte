<!-- What the reader is busy with. It fades in late, so that a quick read shows nothing. -->
<script lang="ts">
  import { onEvent } from '../state/bridge';

  let progress = $state.raw({ step: 'Opening the file', done: 0 });
  let seconds = $state(0);

  onEvent('import:progress', (latest) => (progress = latest));
  $effect(() => {
    const timer = setInterval(() => seconds++, 1000);
    return () => clearInterval(timer);
  });
</script>

<div class="row grow">
  <progress aria-label="Reading" value={progress.done}></progress>
  <span role="status">{progress.step}…</span>
  {#if seconds > 1}<span class="muted">{seconds} s</span>{/if}
</div>

<style>
  div {
    animation: appear 0s 250ms backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
