<!-- Chooses, adds, deletes, prints and exports studies. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Request } from '@shared/ipc/contract';
  import type { Study } from '@shared/schema/study';
  import { call } from '../../state/bridge';
  import { report, tell } from '../../state/notices.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { choicesOf } from '../../ui/choices';
  import Dialog from '../../ui/Dialog.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { designState } from '../design-state.svelte';
  import PresetList from './PresetList.svelte';

  const FORMATS = { pdf: 'PDF document', html: 'Web page (HTML)', xlsx: 'Excel workbook', csv: 'CSV text' };

  const { study }: { study: Study } = $props();
  let dialog = $state<'new' | 'export'>();
  let format = $state<keyof typeof FORMATS>('pdf');
  const onclose = (): void => (dialog = undefined);
  const send = (to: Request<'study:export'>['to']): Promise<void> => call('study:export', { study, to });

  function remove({ id, name }: Study): void {
    call('study:delete', { studyId: id }).then(
      () => tell(`${name} is deleted. Undo brings it back.`),
      report,
    );
  }
</script>

<div class="row">
  <select
    class="grow"
    aria-label="Study"
    value={study.id}
    onchange={(event) => (designState.studyId = event.currentTarget.value)}
  >
    {#each workspace.project?.studies ?? [] as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
  <button onclick={() => (dialog = 'new')}>New study…</button>
  <button onclick={() => send('printer').catch(report)}>Print…</button>
  <button onclick={() => (dialog = 'export')}>Export…</button>
  <button class="icon" title="Delete this study" aria-label="Delete this study" onclick={() => remove(study)}>
    <Trash size={14} />
  </button>
</div>

{#if dialog === 'new'}
  <Dialog title="Begin a study" width="540px" {onclose}><PresetList onchosen={onclose} /></Dialog>
{:else if dialog === 'export'}
  <FormDialog title="Export the study" verb="Export…" submit={() => send(format)} {onclose}>
    <SelectField
      label="Format"
      value={format}
      options={choicesOf(FORMATS)}
      onchange={(chosen) => void (format = chosen)}
    />
  </FormDialog>
{/if}

<style>
  select {
    font-weight: 600;
  }
</style>
