<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { tick } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { contents, pages } from './help-contents';
  import { searchHelp } from './help-search';
  import { help } from './help-state.svelte';
  import HelpArticle from './HelpArticle.svelte';

  let query = $state('');
  let visited = $state.raw<string[]>([]);
  let article: HelpArticle;

  const [name, anchor] = $derived(help.place.split('#'));
  const page = $derived(pages.find((candidate) => candidate.name === name) ?? contents[0].pages[0]);
  const found = $derived(query.trim() ? searchHelp(pages, query) : null);

  async function show(place: string): Promise<void> {
    help.place = place;
    await tick();
    article.reveal({ focus: true });
  }

  function go(place: string): void {
    if (place !== help.place) visited = [...visited, help.place];
    void show(place);
  }

  function back(): void {
    void show(visited[visited.length - 1]);
    visited = visited.slice(0, -1);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (found?.length) go(found[0].place);
  }
</script>

<Dialog title="Driftline help" width="1120px" height="100vh" onclose={() => (help.isOpen = false)}>
  <div class="help">
    <div class="side stack">
      <div class="row">
        <button type="button" class="icon" aria-label="Back" disabled={visited.length === 0} onclick={back}>
          <ArrowLeft size={16} />
        </button>
        <input
          class="grow"
          type="search"
          aria-label="Search the help"
          placeholder="Search"
          bind:value={query}
          {onkeydown}
        />
      </div>
      <nav aria-label={found ? 'Search results' : 'Contents'}>
        {#if found}
          <p class="hint" role="status">
            {found.length > 0 ? 'Best matches first' : 'Nothing in the help has those words.'}
          </p>
          {#each found as result (result)}
            <button
              type="button"
              class="quiet"
              aria-current={result.place === help.place}
              onclick={() => go(result.place)}
            >
              <strong>{result.heading}</strong>
              <span class="hint">{result.pageTitle}: {result.text}</span>
            </button>
          {/each}
        {:else}
          {#each contents as group (group.heading)}
            <h3 class="hint">{group.heading}</h3>
            {#each group.pages as listed (listed.name)}
              <button
                type="button"
                class="quiet"
                aria-current={listed === page}
                onclick={() => go(listed.name)}
              >
                {listed.title}
              </button>
            {/each}
          {/each}
        {/if}
      </nav>
    </div>
    <HelpArticle bind:this={article} {page} {anchor} onfollow={go} />
  </div>
</Dialog>

<style>
  .help {
    display: flex;
    flex: 1;
    gap: var(--space-4);
    min-height: 0;
  }

  .side {
    flex: none;
    width: 250px;
  }

  nav {
    overflow: auto;
  }

  nav > :is(h3, p) {
    padding: var(--space-2) 10px 2px;
  }

  nav button {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 100%;
    min-height: 0;
    padding-block: 3px;
    overflow-wrap: anywhere;
    text-align: left;
    white-space: normal;
  }

  nav button[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
