<script lang="ts">
  import { counted } from '@shared/phrases';
  import { isoDate, MS_PER_DAY } from '@shared/table';
  import { untrack } from 'svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import Field from '../ui/Field.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import FindingFields from './FindingFields.svelte';

  interface Props {
    chartIds: string[];
    /** That of the latest result. Its day is offered, which leaves that day's signals open. */
    latestTime: number;
    onclose: () => void;
  }

  const { chartIds, latestTime, onclose }: Props = $props();
  let day = $state(untrack(() => isoDate(Math.floor(latestTime / MS_PER_DAY) * MS_PER_DAY)));
  let cause = $state('');
  let action = $state('');
  const count = latest(() => (day ? call('project:open-before', { chartIds, day }) : undefined));
  const where = $derived(chartIds.length > 1 ? ' on all the charts' : '');
  const hint = $derived(
    count.value === undefined
      ? undefined
      : `${counted(count.value, 'open signal')}${where} ended before this day. Any that go on stay open.`,
  );
</script>

<FormDialog
  title="Acknowledge everything before a date"
  verb="Acknowledge"
  width="520px"
  submit={() => call('project:acknowledge-before', { chartIds, day, finding: { cause, action } })}
  {onclose}
>
  <Field label="Before" {hint}>
    {#snippet children(control)}<input {...control} type="date" bind:value={day} />{/snippet}
  </Field>
  <FindingFields bind:cause bind:action />
</FormDialog>
