<script lang="ts">
  import { RUNS_RULES, RUNS_SET_NAMES } from '@shared/results/runs-rules';
  import type { RunsTests } from '@shared/schema/scheme';
  import CheckField from '../ui/CheckField.svelte';
  import { choicesOf, toggled } from '../ui/choices';
  import type { Editor } from '../ui/editor';
  import SelectField from '../ui/SelectField.svelte';

  const {
    value,
    edit,
    isSummarised = false,
  }: { value: RunsTests; edit: Editor<RunsTests>; isSummarised?: boolean } = $props();
  const { set, off } = $derived(value);
</script>

<SelectField
  label="Set of rules"
  value={set}
  options={choicesOf(RUNS_SET_NAMES)}
  hint="They test the points, never the sums. Each rule adds false alarms."
  onchange={(chosen) =>
    edit('Change the runs tests', (tests) => Object.assign(tests, { set: chosen, off: [] }))}
/>
{#each RUNS_RULES[set] as { label, description, pattern } (label)}
  {@const lacksResults = pattern.shape === 'within-subgroup' && isSummarised}
  <CheckField
    label="{label}: {description}"
    value={!off.includes(label) && !lacksResults}
    disabledBecause={lacksResults ? 'Summarised data has no single results.' : null}
    onchange={(on) => edit(`Switch rule ${label}`, (tests) => (tests.off = toggled(tests.off, label, !on)))}
  />
{/each}
