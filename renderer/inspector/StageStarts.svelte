<!-- The stage boundaries that the user set, beside those of the stage column. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { indexOfRowId, indexOfSubgroup, stageOf } from '@shared/results/points';
  import { startStageAt } from '../points/point-actions';
  import { workspace } from '../state/workspace.svelte';
  import Field from '../ui/Field.svelte';
  import TextField from '../ui/TextField.svelte';
  import { editData, editSettings } from '../scheme/edit';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const starts = $derived(settings.data.stageStarts);
  let typed = $state('');
  let problem = $state<string>();

  function placeOf(row: number): string {
    const index = analysis ? indexOfRowId(analysis.points, row) : -1;
    return analysis && index >= 0 ? `Stage at ${analysis.points.subgroup[index]}` : 'Stage';
  }

  const shownName = (row: number): string =>
    analysis?.stages.find(({ byHand, startRow }) => byHand && startRow === row)?.name ?? 'Name';

  async function add(): Promise<string | undefined> {
    if (!analysis) return;
    const { points } = analysis;
    const index = /^\s*\d+\s*$/.test(typed) ? indexOfSubgroup(points, Number(typed)) : -1;
    if (index < 0)
      return `Enter the number of a charted subgroup, up to ${points.subgroup[points.count - 1]}.`;
    const { start, byHand } = stageOf(analysis, index);
    // A start at the very first subgroup is how the first stage gets a name.
    if (start === index && (byHand || index > 0)) return 'A stage starts there already.';
    return workspace.chart ? startStageAt(analysis, workspace.chart, index) : undefined;
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    problem = await add();
    if (!problem) typed = '';
  }

  async function remove(place: number): Promise<void> {
    problem = await editData('Remove a stage start', { stageStarts: starts.toSpliced(place, 1) });
  }
</script>

{#each starts as { row, name }, place (`${row} ${place}`)}
  <div class="row">
    <div class="grow">
      <TextField
        label={placeOf(row)}
        value={name ?? ''}
        placeholder={shownName(row)}
        onchange={(renamed) =>
          editSettings(
            `Rename stage ${place + 1}`,
            ({ data }) => (data.stageStarts[place].name = renamed || null),
          )}
      />
    </div>
    <button
      class="icon"
      aria-label="Remove the stage {name || shownName(row)}"
      title="Remove"
      onclick={() => remove(place)}
    >
      <X size={14} />
    </button>
  </div>
{/each}
<form {onsubmit} data-own-undo>
  <Field label="New stage at" {problem} disabledBecause={analysis ? null : 'Mend the chart first.'}>
    {#snippet children(control)}
      <div class="row">
        <input
          {...control}
          class="grow"
          type="text"
          autocomplete="off"
          placeholder="Subgroup"
          bind:value={typed}
        />
        <button disabled={control.disabled}>Add</button>
      </div>
    {/snippet}
  </Field>
</form>
