<script lang="ts">
  import { RUNS_RULES, RUNS_SET_NAMES } from '@shared/runs-rules';
  import CheckField from '../ui/CheckField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { choicesOf } from './choices';
  import { editSettings, toggled } from './edit';
  import type { SectionProps } from './section-props';

  const { settings }: Pick<SectionProps, 'settings'> = $props();
  const { set, off } = $derived(settings.runsTests);
</script>

<SelectField
  label="Set of rules"
  value={set}
  options={choicesOf(RUNS_SET_NAMES)}
  hint="They test the points, never the sums. Each rule adds false alarms."
  onchange={(chosen) =>
    editSettings('Change the runs tests', (edited) => (edited.runsTests = { set: chosen, off: [] }))}
/>
{#each RUNS_RULES[set] as { label, description, pattern } (label)}
  {@const lacksResults = pattern.shape === 'within-subgroup' && settings.data.summary !== null}
  <CheckField
    label="{label}: {description}"
    value={!off.includes(label) && !lacksResults}
    disabledBecause={lacksResults ? 'Summarised data has no single results.' : null}
    onchange={(on) =>
      editSettings(
        `Switch rule ${label}`,
        ({ runsTests }) => (runsTests.off = toggled(runsTests.off, label, !on)),
      )}
  />
{/each}
