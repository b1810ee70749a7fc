<!-- Ticks charts. Those that a search hides are not chosen, so what is seen is what is changed. -->
<script lang="ts">
  import { FEWEST_SEARCHED, matchesSearch } from '@shared/chart-search';
  import type { Chart } from '@shared/schema/project';

  let { charts, chosen = $bindable() }: { charts: Chart[]; chosen: string[] } = $props();
  let search = $state('');
  const found = $derived(charts.filter(({ name }) => matchesSearch(name, search)));
  const allChosen = $derived(found.length > 0 && chosen.length === found.length);

  function choose(all: boolean): void {
    chosen = all ? found.map(({ id }) => id) : [];
  }

  function find(text: string): void {
    search = text;
    choose(true);
  }
</script>

<div class="stack picker" role="group" aria-label="Charts">
  {#if charts.length >= FEWEST_SEARCHED}
    <input
      type="search"
      aria-label="Find charts"
      placeholder="Find charts"
      oninput={(event) => find(event.currentTarget.value)}
      onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  {/if}
  <label class="row">
    <input type="checkbox" checked={allChosen} onchange={() => choose(!allChosen)} />
    <strong>{search.trim() ? 'All found' : 'All charts'}</strong>
  </label>
  <div class="names">
    {#each found as { id, name } (id)}
      <label class="row" title={name}>
        <input type="checkbox" value={id} bind:group={chosen} /><span class="ellipsis">{name}</span>
      </label>
    {:else}
      <p class="hint">No chart has that in its name.</p>
    {/each}
  </div>
</div>

<style>
  .picker {
    min-height: 0;
  }

  .names {
    overflow: auto;
  }

  .names label {
    padding-block: 2px;
  }
</style>
