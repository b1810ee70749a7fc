<!-- The stage boundaries that the user set, beside those of the stage column. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { indexOfRow, indexOfSubgroup } from '@shared/results/points';
  import Field from '../ui/Field.svelte';
  import TextField from '../ui/TextField.svelte';
  import { editData, editSettings } from '../scheme/edit';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const starts = $derived(settings.data.stageStarts);
  let typed = $state('');
  let problem = $state<string>();

  function placeOf(row: number): string {
    const index = analysis ? indexOfRow(analysis.points, row) : -1;
    return analysis && index >= 0 ? `Stage at ${analysis.points.subgroup[index]}` : `Stage at row ${row + 1}`;
  }

  async function add(): Promise<string | undefined> {
    if (!analysis) return;
    const { points, stages } = analysis;
    const index = /^\s*\d+\s*$/.test(typed) ? indexOfSubgroup(points, Number(typed)) : -1;
    if (index < 0)
      return `Enter the number of a charted subgroup, up to ${points.subgroup[points.count - 1]}.`;
    const row = points.firstRow[index];
    // A start at the very first subgroup is how the first stage gets a name.
    const isTaken =
      starts.some((start) => start.row === row) || (index > 0 && stages.some(({ start }) => start === index));
    if (isTaken) return 'A stage starts there already.';
    const added = { row, name: `From subgroup ${points.subgroup[index]}` };
    return editData(`Start a stage at ${points.subgroup[index]}`, {
      stageStarts: [...starts, added].sort((a, b) => a.row - b.row),
    });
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
        value={name}
        placeholder="Name"
        onchange={(renamed) =>
          editSettings(`Rename stage ${place + 1}`, ({ data }) => (data.stageStarts[place].name = renamed))}
      />
    </div>
    <button class="icon" aria-label="Remove the stage {name}" title="Remove" onclick={() => remove(place)}>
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
