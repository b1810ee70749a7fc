<script lang="ts">
  import {
    actionOf,
    pointsOf,
    RUNS_RULES,
    RUNS_SET_NAMES,
    withAction,
    type OfferedRule,
  } from '@shared/results/runs-rules';
  import { runsTestsSchema, type RuleAction, type RunsTests } from '@shared/schema/scheme';
  import type { Outcome } from '../state/bridge';
  import { choicesOf } from '../ui/choices';
  import type { Editor } from '../ui/editor';
  import Fold from '../ui/Fold.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { value, edit }: { value: RunsTests; edit: Editor<RunsTests> } = $props();
  const ACTIONS = choicesOf<RuleAction>({ off: 'Off', warn: 'Warning', reject: 'Rejection' });
  const offered: OfferedRule[] = $derived(RUNS_RULES[value.set]);
  const further = $derived(offered.filter(({ usualAction }) => usualAction === 'off'));
  const counted = $derived(offered.filter((rule) => rule.points && actionOf(value, rule) !== 'off'));

  function setPoints({ label, points }: OfferedRule, count: number): Outcome {
    if (points && count < points.least) return `Rule ${label} needs at least ${points.least} points.`;
    return edit(`Change the points of rule ${label}`, (tests) => (tests.counts[label] = count));
  }
</script>

{#snippet actionFields(rules: OfferedRule[])}
  <div class="stack rules">
    {#each rules as rule (rule.label)}
      <SelectField
        label="{rule.label}: {rule.define(pointsOf(value, rule)).description}"
        value={actionOf(value, rule)}
        options={ACTIONS}
        onchange={(action) =>
          edit(`Change rule ${rule.label}`, (tests) => Object.assign(tests, withAction(tests, rule, action)))}
      />
    {/each}
  </div>
{/snippet}

<SelectField
  label="Set of rules"
  value={value.set}
  options={choicesOf(RUNS_SET_NAMES)}
  hint="They test the results, never the sums. Each rule adds false alarms."
  onchange={(set) =>
    edit('Change the runs tests', (tests) => Object.assign(tests, runsTestsSchema.parse({ set })))}
/>
{#if offered.length > 0}
  {#key value.set}
    {@render actionFields(offered.filter((rule) => !further.includes(rule)))}
    {#if further.length > 0}
      <Fold title="Further rules" open={further.some((rule) => actionOf(value, rule) !== 'off')}>
        {@render actionFields(further)}
      </Fold>
    {/if}
    {#if counted.length > 0}
      <Fold title="Number of points" open={Object.keys(value.counts).length > 0}>
        {#each counted as rule (rule.label)}
          <NumberField
            label="Rule {rule.label}"
            value={pointsOf(value, rule)}
            onchange={(count) => setPoints(rule, count)}
          />
        {/each}
      </Fold>
    {/if}
  {/key}
{/if}

<style>
  .rules {
    --label-width: calc(100% - 104px);
    font-size: var(--small);
  }
</style>
