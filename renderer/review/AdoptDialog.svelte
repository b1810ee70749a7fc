<script lang="ts">
  import { counted, figure, measured } from '@shared/phrases';
  import type { Period } from '@shared/schema/period';
  import { lotName, type Finding } from '@shared/wording/review-tables';
  import { untrack } from 'svelte';
  import { call } from '../state/bridge';
  import CheckField from '../ui/CheckField.svelte';
  import Field from '../ui/Field.svelte';
  import FormDialog from '../ui/FormDialog.svelte';

  const { finding, period, onclose }: { finding: Finding; period: Period; onclose: () => void } = $props();
  const { chart, lot } = untrack(() => finding);
  const { n, mean, sd, target } = lot.total;
  const hasDates = typeof lot.adoptFrom === 'string';
  const wanted = $state({ mean: lot.misfit?.mean ?? true, sd: lot.misfit?.sd ?? true, from: lot.adoptFrom });

  const submit = (): Promise<void> =>
    call('review:adopt', { chartId: chart.chartId, period, lastIndex: lot.lastIndex, ...wanted });
</script>

<FormDialog title="Adopt for {lotName(chart, lot)}" verb="Adopt" {submit} {onclose}>
  <p>
    From the period’s {counted(n, 'result')}. Rule out a fault in the method first: a shift that is adopted no
    longer signals.
  </p>
  <CheckField
    label="The mean of {measured(mean, lot.sigma)}, in place of {measured(target, lot.sigma)}"
    value={wanted.mean}
    onchange={(on) => void (wanted.mean = on)}
  />
  <CheckField
    label="The SD of {figure(sd ?? NaN, 4)}, in place of {figure(lot.sigma, 4)}"
    value={wanted.sd}
    onchange={(on) => void (wanted.sd = on)}
  />
  <Field
    label={hasDates ? 'From' : 'From subgroup'}
    hint="A stage starts there, with its sums and rules afresh. Earlier results keep the old standard."
  >
    {#snippet children(control)}
      <input {...control} type={hasDates ? 'date' : 'number'} bind:value={wanted.from} />
    {/snippet}
  </Field>
</FormDialog>
