<script lang="ts">
  import { call, type Outcome } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    chartId: string;
    column: string;
    /** Null charts every row. */
    value: string | null;
    onchange: (value: string | null) => Outcome;
  }

  const { chartId, column, value, onchange }: Props = $props();
  const revision = $derived(workspace.dataset?.revision);
  const found = latest(() =>
    revision === undefined ? undefined : call('chart:column-values', { chartId, column }),
  );
  const options = $derived(
    [...new Set([null, ...(found.value ?? []), value])].map((text) => ({
      value: text,
      label: text === null ? 'Any' : text || '(empty)',
    })),
  );
</script>

<SelectField label="{column} is" {value} {options} hint={found.problem} {onchange} />
