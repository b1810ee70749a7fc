<!-- Add result for an analyte with levels: the whole run in one form, and then its verdict. -->
<script lang="ts">
  import type { DatasetView } from '@shared/ipc/project-view';
  import type { AddedRun, RunForm } from '@shared/ipc/runs-channels';
  import { untrack } from 'svelte';
  import { call } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import RunBanner from './RunBanner.svelte';

  interface Props {
    chartId: string;
    dataset: DatasetView;
    form: RunForm;
    onclose: () => void;
  }

  const { chartId, dataset, form, onclose }: Props = $props();
  const rows = $state(untrack(() => form.levels.map(({ cells }) => [...cells])));
  let added = $state.raw<AddedRun>();

  function heading(place: number): string {
    const { name, unit } = dataset.columns[place];
    return unit ? `${name} (${unit})` : name;
  }

  function setForAll(place: number, text: string): void {
    for (const row of rows) row[place] = text;
  }

  function showRuns(): void {
    workspace.showRuns(chartId);
    onclose();
  }

  const focus = (element: HTMLElement): void => queueMicrotask(() => element.focus());
</script>

{#if added}
  <Dialog title="Run added to {form.name}" width="540px" {onclose} onsubmit={onclose}>
    {#each added.runs as run (run.run)}<RunBanner {run} hasRules={added.hasRules} />{/each}
    {#if added.remark}<p class="advice" role="alert">{added.remark}</p>{/if}
    {#snippet actions()}
      <button type="button" onclick={showRuns}>Show the runs</button>
      <button class="primary" {@attach focus}>Done</button>
    {/snippet}
  </Dialog>
{:else}
  <FormDialog
    title="Add a run of {form.name}"
    verb="Add"
    width="540px"
    submit={async () => (added = await call('runs:add', { chartId, rows: $state.snapshot(rows) }))}
    onclose={() => added || onclose()}
  >
    <!-- Column by column, so that Tab goes from one level's result to the next's. -->
    <div class="levels" style:--rows={rows.length + 1}>
      <span></span>
      {#each form.levels as { name }, level (level)}<strong>{name}</strong>{/each}
      {#each form.levelColumns as place (place)}
        <span class="hint ellipsis">{heading(place)}</span>
        {#each form.levels as { name }, level (level)}
          <input
            type="text"
            autocomplete="off"
            aria-label="{name}: {heading(place)}"
            bind:value={rows[level][place]}
            {@attach level === 0 && place === form.resultColumns[0] && focus}
          />
        {/each}
      {/each}
    </div>
    <p class="hint">A level with no result is left out.</p>
    {#each form.sharedColumns as place (place)}
      <TextField label={heading(place)} value={rows[0][place]} onchange={(text) => setForAll(place, text)} />
    {/each}
  </FormDialog>
{/if}

<style>
  .levels {
    display: grid;
    grid-auto-columns: minmax(72px, 1fr);
    grid-auto-flow: column;
    grid-template-columns: 104px;
    grid-template-rows: repeat(var(--rows), auto);
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }

  strong {
    overflow-wrap: anywhere;
  }
</style>
