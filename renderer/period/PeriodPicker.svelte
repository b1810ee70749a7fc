<script lang="ts">
  import { parseOrRefuse } from '@shared/refusal';
  import { daysOf } from '@shared/results/period';
  import { NAMED_PERIODS, periodSchema, type Period } from '@shared/schema/period';
  import { isoDate, MS_PER_DAY } from '@shared/table';
  import { PERIOD_CHOICES, periodName } from '@shared/wording/period-names';
  import Field from '../ui/Field.svelte';
  import FormDialog from '../ui/FormDialog.svelte';

  const ASK = 'ask';

  let { period = $bindable() }: { period: Period } = $props();
  let typed = $state<{ from: string; to: string }>();

  function askForDates(): void {
    const { start, end } = daysOf(period) ?? { start: NaN, end: NaN };
    const dayText = (time: number): string => (Number.isFinite(time) ? isoDate(time) : '');
    typed = { from: dayText(start), to: dayText(end - MS_PER_DAY) };
  }

  function choose(select: HTMLSelectElement): void {
    const kind = NAMED_PERIODS.find((each) => each === select.value);
    if (kind) period = { kind };
    else askForDates();
    select.value = period.kind;
  }

  async function takeDates(): Promise<void> {
    period = parseOrRefuse(periodSchema, { kind: 'dates', from: typed?.from || null, to: typed?.to || null });
  }
</script>

<select
  aria-label="Period"
  title="Period: {periodName(period)}"
  class:narrowed={period.kind !== 'all'}
  value={period.kind}
  onchange={(event) => choose(event.currentTarget)}
>
  {#each NAMED_PERIODS as kind (kind)}<option value={kind}>{PERIOD_CHOICES[kind]}</option>{/each}
  {#if period.kind === 'dates'}<option value="dates">{periodName(period)}</option>{/if}
  <option value={ASK}>{PERIOD_CHOICES.dates}</option>
</select>

{#if typed}
  {@const days = typed}
  <FormDialog title="Period" verb="Show" width="340px" submit={takeDates} onclose={() => (typed = undefined)}>
    <Field label="First day">
      {#snippet children(control)}<input {...control} type="date" bind:value={days.from} />{/snippet}
    </Field>
    <Field label="Last day" hint="Both days are included. Leave one empty for no limit.">
      {#snippet children(control)}<input {...control} type="date" bind:value={days.to} />{/snippet}
    </Field>
  </FormDialog>
{/if}

<style>
  select {
    max-width: 210px;
  }

  select.narrowed {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
