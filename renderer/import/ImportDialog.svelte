<script lang="ts">
  import type { ImportPlan, ImportPreview } from '@shared/ipc/import-channels';
  import { withoutOptionNames, type ImportOptions } from '@shared/schema/import-options';
  import { call, outcomeOf } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Ambiguity from './Ambiguity.svelte';
  import BlockField from './BlockField.svelte';
  import PlanFields from './PlanFields.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import Progress from './Progress.svelte';
  import ReadFields from './ReadFields.svelte';
  import ReadingNotes from './ReadingNotes.svelte';
  import SheetField from './SheetField.svelte';

  const { name, ondone }: { name: string; ondone: () => void } = $props();

  let options = $state.raw<ImportOptions>({});
  /** The user's own plan holds for as long as the table has the columns that it was made for. */
  let chosen = $state.raw<{ plan: ImportPlan; shape: string }>();
  /** Enter was pressed, perhaps while the file was still being read. */
  let accepting = $state(false);
  let mainButton = $state<HTMLButtonElement>();

  const shapeOf = ({ sheet, columns }: ImportPreview): string =>
    JSON.stringify([sheet, columns.map(({ name, type }) => [name, type === 'number'])]);
  const read = latest(() => call('import:read', options));
  const preview = $derived(read.value);
  const plan = $derived(preview && (chosen?.shape === shapeOf(preview) ? chosen.plan : preview.plan));
  const isRead = $derived(!read.pending && !read.problem);
  const trial = latest(() => (isRead && plan ? call('import:try', plan) : undefined));
  const problem = $derived(read.problem ?? trial.problem);
  const isUnreadable = $derived(!preview && read.problem !== undefined);
  const question = $derived(preview?.questions[0]);
  const notes = $derived(
    (preview?.notes ?? [])
      .filter(({ topic }) => (topic === 'order' ? trial.value?.isInOrder === false : topic !== 'question'))
      .map(({ text }) => text),
  );

  $effect(() => mainButton?.focus());
  $effect(() => {
    if (!accepting || read.pending) return;
    accepting = false;
    if (isRead && plan) void accept(plan);
  });

  async function accept(accepted: ImportPlan): Promise<void> {
    // A refusal is the one that the trial of the same plan is showing.
    if (!(await outcomeOf(call('import:accept', accepted)))) ondone();
  }

  function choose(changed: ImportPlan): void {
    if (preview) chosen = { plan: changed, shape: shapeOf(preview) };
  }

  function chooseValues(values: string[]): void {
    if (!plan || !preview) return;
    const spare = (role: string | null): string | null =>
      role !== null && values.includes(role) ? null : role;
    const { subgroup, label, stage } = plan.roles;
    const guessed = preview.plan.roles.values;
    // A column that was not taken for a replicate is most likely another analyte.
    const separate =
      plan.roles.values.length > 1 ? plan.separate : values.some((each) => !guessed.includes(each));
    const roles = {
      ...plan.roles,
      values,
      summary: null,
      subgroup: spare(subgroup),
      label: spare(label),
      stage: spare(stage),
    };
    choose({ ...plan, roles, separate, splitBy: plan.splitBy.filter(spare) });
  }

  function change(changed: ImportOptions): void {
    options = { ...options, ...changed };
  }

  function cancel(): void {
    call('import:cancel').catch(report);
    ondone();
  }

  /** A form submits on Enter only from its text boxes and buttons. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || (event.target as Element).closest('button, summary, input')) return;
    event.preventDefault();
    accepting = true;
  }
</script>

<svelte:document {onkeydown} />

<Dialog
  title="Import {name}"
  width={isUnreadable ? '520px' : '1080px'}
  height={isUnreadable ? undefined : '660px'}
  onclose={cancel}
  onsubmit={() => (accepting = true)}
>
  <div class="panes" class:isUnreadable>
    <div class="stack grow">
      {#if read.problem}
        <p class="advice" role="alert">{withoutOptionNames(read.problem)}</p>
      {:else if preview && plan}
        {#if question}
          <Ambiguity {question} onanswer={(answer) => (change(answer), mainButton?.focus())} />
        {/if}
        <PreviewTable {preview} values={plan.roles.values} onchoose={chooseValues} />
        <ReadingNotes label="Notes on the reading" {notes} />
      {/if}
    </div>
    {#if preview || read.problem}
      <div class="stack fields">
        {#if preview && preview.sheets.length > 1}
          <SheetField sheets={preview.sheets} read={preview.sheet} {options} onchange={change} />
        {/if}
        {#if preview?.found.blocks}<BlockField
            blocks={preview.found.blocks}
            {options}
            onchange={change}
          />{/if}
        {#if preview && plan && !read.problem}<PlanFields
            {plan}
            columns={preview.columns}
            targets={preview.targets}
            onchange={choose}
          />{/if}
        <ReadFields {options} {preview} onchange={change} />
      </div>
    {/if}
  </div>
  {#snippet actions()}
    {#if read.pending}
      <Progress />
    {:else if trial.problem}
      <p class="grow caution" role="alert">{trial.problem}</p>
    {:else}
      <p class="grow muted" role="status">
        {#if !problem}{trial.value?.summary} <span class="caution">{trial.value?.doubt}</span>{/if}
      </p>
    {/if}
    <button type="button" onclick={cancel}>Cancel</button>
    <button class="primary" aria-disabled={Boolean(problem)} bind:this={mainButton}>
      {plan && (plan.splitBy.length > 0 || (plan.separate && plan.roles.values.length > 1))
        ? 'Create charts'
        : 'Create chart'}
    </button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: flex;
    flex: 1;
    gap: var(--space-4);
    min-height: 0;
  }

  .fields {
    flex: none;
    width: 300px;
    padding: 1px var(--space-1) 1px 0;
    overflow: auto;
  }

  .isUnreadable {
    flex-direction: column;
  }

  .isUnreadable > div {
    flex: none;
  }

  .caution {
    color: var(--caution);
    overflow-wrap: anywhere;
  }

  [aria-disabled='true'] {
    opacity: 0.55;
    cursor: default;
  }
</style>
