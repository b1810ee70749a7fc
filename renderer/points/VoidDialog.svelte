<script lang="ts">
  import type { SubgroupResult } from '@shared/ipc/signal-channels';
  import { grouped } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  /** Of a larger subgroup, those furthest from its middle are offered. */
  const MOST_OFFERED = 200;

  const {
    chartId,
    subgroup,
    mean,
    onclose,
  }: { chartId: string; subgroup: number; mean: number; onclose: () => void } = $props();
  const asked = latest(() => call('chart:subgroup-results', { chartId, subgroup }));
  const results = $derived(asked.value ?? []);
  const offered = $derived.by(() => {
    if (results.length <= MOST_OFFERED) return results;
    const distance = ({ value }: SubgroupResult): number => Math.abs(value - mean);
    return results.toSorted((a, b) => distance(b) - distance(a)).slice(0, MOST_OFFERED);
  });
  const options = $derived([
    { value: null, label: `All ${grouped(results.length)} results` },
    ...offered.map((one) => ({ value: one, label: `Only ${one.value} (${one.column})` })),
  ]);
  let result = $state.raw<SubgroupResult | null>(null);
  let reason = $state('');
</script>

<FormDialog
  title="Void subgroup {subgroup}"
  verb="Void"
  width="480px"
  submit={() => call('chart:void', { chartId, subgroup, result, reason })}
  {onclose}
>
  <p class="muted">
    For a known blunder. It stays on the chart, struck through, and in the log and the report, but counts in
    no sum, rule or estimate.
  </p>
  <TextField
    label="Reason"
    placeholder="Such as: wrong control vial"
    value={reason}
    onchange={(typed) => void (reason = typed)}
  />
  {#if results.length > 1}
    <SelectField label="Results" {options} value={result} onchange={(chosen) => void (result = chosen)} />
  {/if}
</FormDialog>
