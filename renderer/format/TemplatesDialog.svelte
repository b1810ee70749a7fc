<!-- The user's own formats: kept across projects, and passed on as files. -->
<script lang="ts">
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report, tell } from '../state/notices.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { chartId, onclose }: { chartId: string; onclose: () => void } = $props();
  let changes = $state(0);
  let typed = $state('');
  const listed = latest(() => (void changes, call('template:names')));
  const names = $derived(listed.value ?? []);
  const newName = $derived(typed.trim());

  function act(work: Promise<unknown>): void {
    work.catch(report).finally(() => changes++);
  }

  async function save(): Promise<void> {
    await call('template:save', { name: newName, chartId });
    tell(`This chart’s format was kept as "${newName}".`);
    typed = '';
  }

  async function exportFile(name: string): Promise<void> {
    const fileName = await call('template:export', { name });
    if (fileName) tell(`Saved ${fileName}.`);
  }

  async function importFile(): Promise<void> {
    const name = await call('template:import');
    if (name) tell(`Added the template "${name}".`);
  }
</script>

<Dialog title="Format templates" width="520px" {onclose} onsubmit={() => act(save())}>
  <div class="row">
    <label class="row grow">
      Keep this format as <input class="grow" type="text" maxlength="80" bind:value={typed} />
    </label>
    <button disabled={newName === ''}>{names.includes(newName) ? 'Replace' : 'Save'}</button>
  </div>
  {#if names.length > 0}
    <ul aria-label="Templates">
      {#each names as name (name)}
        <li class="row">
          <span class="grow ellipsis" title={name}>{name}</span>
          <button
            type="button"
            aria-label="Apply {name}"
            onclick={() => act(call('template:apply', { name, chartId }).then(onclose))}
          >
            Apply
          </button>
          <button
            type="button"
            class="quiet"
            aria-label="Export {name}"
            onclick={() => act(exportFile(name))}
          >
            Export…
          </button>
          <button
            type="button"
            class="quiet"
            aria-label="Delete {name}"
            onclick={() => act(call('template:delete', { name }))}
          >
            Delete
          </button>
        </li>
      {/each}
    </ul>
  {:else if !listed.pending}
    <p class="hint">
      {listed.problem ?? 'No templates yet. A template can be applied to any chart, in any project.'}
    </p>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={() => act(importFile())}>Import a template…</button>
    <button type="button" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
  }

  li {
    padding: var(--space-1) 0;
    border-top: 1px solid var(--border);
  }
</style>
