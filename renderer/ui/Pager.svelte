<!-- Steps through a long list. It is absent while the list fits one page. -->
<script lang="ts">
  import { grouped } from '@shared/phrases';

  let { start = $bindable(), size, total }: { start: number; size: number; total: number } = $props();
  const lastStart = $derived(Math.floor((total - 1) / size) * size);
</script>

{#if total > size}
  <div class="row">
    <span class="hint grow">
      {start + 1}–{Math.min(total, start + size)} of {grouped(total)}
    </span>
    <button class="quiet" disabled={start === 0} onclick={() => (start = 0)}>First</button>
    <button class="quiet" disabled={start === 0} onclick={() => (start -= size)}>Previous</button>
    <button class="quiet" disabled={start >= lastStart} onclick={() => (start += size)}>Next</button>
    <button class="quiet" disabled={start >= lastStart} onclick={() => (start = lastStart)}>Last</button>
  </div>
{/if}

<style>
  div {
    padding: var(--space-1) var(--space-4);
  }
</style>
