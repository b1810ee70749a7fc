<script lang="ts">
  import type { RefreshChoices } from '@shared/ipc/refresh-channels';
  import { withoutOptionNames, type ImportOptions } from '@shared/schema/import-options';
  import { counted, grouped, listed } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report, tell } from '../state/notices.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Ambiguity from './Ambiguity.svelte';
  import CellTable from './CellTable.svelte';
  import Progress from './Progress.svelte';
  import ReadingNotes from './ReadingNotes.svelte';
  import RefreshDoubts from './RefreshDoubts.svelte';
  import RefreshEffects from './RefreshEffects.svelte';
  import { refreshes } from './refreshes.svelte';

  const KINDS = { new: 'New', changed: 'Changed', gone: 'Gone' };
  const FATES = [
    { value: 'usual', label: 'Keep the oldest as history, and remove any others' },
    { value: 'keep', label: 'Keep them all' },
    { value: 'drop', label: 'Remove them all' },
  ] as const;

  const { datasetId }: { datasetId: string } = $props();
  let keepTyped = $state(true);
  let gone = $state<RefreshChoices['gone']>('usual');
  let sameRows = $state.raw<number[]>([]);
  let addCharts = $state<boolean | null>(null);
  let answers = $state.raw<Pick<ImportOptions, 'decimal' | 'dates'>>({});

  const read = latest(() =>
    call('refresh:preview', { datasetId, keepTyped, gone, sameRows, addCharts, answers }),
  );
  const question = $derived(read.value && 'option' in read.value ? read.value : undefined);
  const preview = $derived(!read.problem && read.value && 'rows' in read.value ? read.value : undefined);
  const total = $derived(preview ? preview.counts.new + preview.counts.changed + preview.counts.gone : 0);
  const summary = $derived(
    preview &&
      `${counted(preview.counts.new, 'new row')}, ${grouped(preview.counts.changed)} changed, ${grouped(preview.counts.gone)} gone` +
        (preview.kept > 0 ? `, ${grouped(preview.kept)} kept as history.` : '.'),
  );
  const ofTargets = $derived(
    preview?.retargeted ? ` The targets of ${counted(preview.retargeted, 'chart')} change.` : '',
  );

  async function apply(): Promise<void> {
    if (!preview || read.pending) return;
    const news = (preview.changesNothing ? 'The data is up to date.' : `Refreshed: ${summary}`) + ofTargets;
    await call('refresh:apply');
    refreshes.shown = null;
    tell(news);
  }
</script>

<Dialog
  title="Refresh from {preview?.fileName ?? 'the workbook'}"
  width="860px"
  onclose={() => refreshes.close()}
  onsubmit={() => apply().catch(report)}
>
  {#if read.problem}
    <p class="advice" role="alert">{withoutOptionNames(read.problem)}</p>
  {:else if question}
    <Ambiguity {question} onanswer={(answer) => (answers = { ...answers, ...answer })} />
  {:else if preview}
    <p role="status">
      <strong>
        {preview.changesNothing ? 'The workbook has no new, changed or removed rows.' : summary}{ofTargets}
      </strong>
    </p>
    <ReadingNotes label="Check before applying" notes={preview.cautions} caution />
    {#if preview.doubts.length > 0}<RefreshDoubts {preview} bind:sameRows />{/if}
    {#if preview.effects.length > 0}<RefreshEffects effects={preview.effects} />{/if}
    {#if preview.newCharts.length > 0}
      <CheckField
        label="Add {counted(preview.newCharts.length, 'chart')} for what is new: {listed(preview.newCharts)}"
        value={addCharts ?? preview.addsCharts}
        onchange={(on) => void (addCharts = on)}
      />
    {/if}
    {#if preview.left > 0 || gone !== 'usual'}
      <div style="--label-width: 220px">
        <SelectField
          label="Rows that have left the source"
          options={FATES}
          value={gone}
          onchange={(fate) => void (gone = fate)}
        />
      </div>
    {/if}
    {#if preview.conflicts > 0}
      <CheckField
        label="Where both changed, keep what was typed here"
        value={keepTyped}
        onchange={(keep) => void (keepTyped = keep)}
      />
    {/if}
    {#if total > 0}
      <CellTable label="Changes">
        <thead>
          <tr>
            <th scope="col">Change</th>
            <th scope="col">Row</th>
            {#each preview.columns as name (name)}<th scope="col" title={name}>{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each preview.rows as { kind, number, cells }, row (row)}
            <tr class={kind}>
              <td class="kind">{KINDS[kind]}</td>
              <th scope="row" class="number">{number || ''}</th>
              {#each cells as { text, was }, place (place)}
                <td class:differs={was !== undefined}>
                  {#if was !== undefined}<del>{was || '(empty)'}</del> → {text || '(empty)'}{:else}{text}{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </CellTable>
      {#if total > preview.rows.length}<p class="hint">
          {counted(total - preview.rows.length, 'more row')} not shown.
        </p>{/if}
    {/if}
    <ReadingNotes label="Notes" notes={preview.remarks} />
  {/if}
  {#snippet actions()}
    {#if read.pending}
      <Progress />
    {:else}
      <span class="grow row">
        <button type="button" onclick={() => refreshes.find(datasetId)}>Choose another file…</button>
        <button type="button" onclick={() => refreshes.find(datasetId, 'add')}>Add files…</button>
      </span>
    {/if}
    <button type="button" onclick={() => refreshes.close()}>Cancel</button>
    {#if preview}
      <button class="primary" {@attach (button) => button.focus()}>Apply</button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .kind {
    font-weight: 600;
  }

  .new .kind {
    color: var(--good);
  }

  .gone td {
    color: var(--caution);
  }

  .gone td:not(.kind) {
    text-decoration: line-through;
  }

  .differs {
    background: var(--accent-soft);
  }
</style>
