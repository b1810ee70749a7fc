<script lang="ts">
  import type { SimulationSettings } from '@shared/schema/study';
  import RunsFields from '../../scheme/RunsFields.svelte';
  import { choicesOf } from '../../ui/choices';
  import { sets, type Editor } from '../../ui/editor';
  import Group from '../../ui/Group.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import OptionalNumberField from '../../ui/OptionalNumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';

  const SHAPES = {
    normal: 'Normal',
    'twelve-uniform': 'Twelve uniforms',
    skewed: 'Skewed (gamma)',
    'heavy-tailed': 'Heavy-tailed (t)',
  };

  const { value, edit }: { value: SimulationSettings; edit: Editor<SimulationSettings> } = $props();
</script>

<Group>
  <NumberField
    label="Runs"
    value={value.runs}
    step={10_000}
    hint="For each scheme at each shift."
    onchange={sets(edit, 'runs', 'the runs')}
  />
  <NumberField
    label="Seed"
    value={value.seed}
    hint="The same seed gives the same results."
    onchange={sets(edit, 'seed', 'the seed')}
  />
</Group>
<Group>
  <h3>The data</h3>
  <SelectField
    label="Distribution"
    value={value.data}
    options={choicesOf(SHAPES)}
    onchange={sets(edit, 'data', 'the distribution')}
  />
  {#if value.data === 'skewed'}
    <NumberField
      label="Skewness"
      value={value.skewness}
      step={0.25}
      onchange={sets(edit, 'skewness', 'the skewness')}
    />
  {:else if value.data === 'heavy-tailed'}
    <NumberField
      label="Degrees of freedom"
      value={value.degreesOfFreedom}
      onchange={sets(edit, 'degreesOfFreedom', 'the degrees of freedom')}
    />
  {/if}
  <NumberField
    label="Autocorrelation"
    value={value.autocorrelation}
    step={0.1}
    hint="Between one result and the next."
    onchange={sets(edit, 'autocorrelation', 'the autocorrelation')}
  />
  <OptionalNumberField
    label="Baseline subgroups"
    value={value.estimatedFrom}
    placeholder="None: known"
    hint="Each run estimates target and sigma from these."
    onchange={sets(edit, 'estimatedFrom', 'the baseline')}
  />
</Group>
<Group>
  <h3>Also signal on</h3>
  <OptionalNumberField
    label="Shewhart limit"
    value={value.shewhartLimit}
    placeholder="None"
    hint="In standard errors; 3.5 is usual beside a CUSUM."
    onchange={sets(edit, 'shewhartLimit', 'the Shewhart limit')}
  />
  <RunsFields
    value={value.runsTests}
    edit={(label, change) => edit(label, ({ runsTests }) => change(runsTests))}
  />
</Group>
