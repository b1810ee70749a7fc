<!-- Makes a data set whose true shifts are known. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { MAX_SEGMENTS, processRecipeSchema } from '@shared/ipc/design-channels';
  import { call } from '../state/bridge';
  import { Draft } from '../ui/draft.svelte';
  import { sets } from '../ui/editor';
  import FormDialog from '../ui/FormDialog.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const PROCESS = { target: 'Target', sigma: 'Sigma', size: 'Subgroup size', seed: 'Seed' };
  const SEGMENT = { length: 'Subgroups', shift: 'Shift, in σ', sigmaTimes: 'Sigma ×' };

  const { onclose }: { onclose: () => void } = $props();
  const recipe = new Draft(processRecipeSchema);
  const { edit } = recipe;
  const { segments } = $derived(recipe.value);
</script>

<FormDialog
  title="Simulate a process"
  verb="Create charts"
  width="640px"
  submit={() => call('design:simulate-process', recipe.value)}
  {onclose}
>
  <p class="muted">
    Makes normal data in segments, and opens it on CUSUM, EWMA and Shewhart charts together.
  </p>
  <div class="process">
    {#each ['target', 'sigma', 'size', 'seed'] as const as key (key)}
      <NumberField label={PROCESS[key]} value={recipe.value[key]} onchange={sets(edit, key, key)} />
    {/each}
  </div>
  {#each segments as segment, place (place)}
    <div class="segment" role="group" aria-label="Segment {place + 1}">
      <strong>{place + 1}</strong>
      {#each ['length', 'shift', 'sigmaTimes'] as const as key (key)}
        <NumberField
          label={SEGMENT[key]}
          value={segment[key]}
          step={key === 'length' ? 1 : 0.25}
          onchange={(value) => edit(key, (edited) => (edited.segments[place][key] = value))}
        />
      {/each}
      <button
        type="button"
        class="icon"
        aria-label="Remove segment {place + 1}"
        disabled={segments.length === 1}
        onclick={() => edit('Remove', (edited) => edited.segments.splice(place, 1))}
      >
        <X size={14} />
      </button>
    </div>
  {/each}
  <p>
    <button
      type="button"
      disabled={segments.length >= MAX_SEGMENTS}
      onclick={() => edit('Add', (edited) => edited.segments.push(segments[segments.length - 1]))}
    >
      <Plus size={14} />Add a segment
    </button>
  </p>
</FormDialog>

<style>
  .process,
  .segment {
    display: grid;
    align-items: start;
    gap: var(--space-2) var(--space-4);
  }

  .process {
    grid-template-columns: 1fr 1fr;
    padding-bottom: var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .segment {
    --label-width: auto;
    grid-template-columns: 16px repeat(3, minmax(0, 1fr)) auto;
  }

  strong {
    line-height: 26px;
  }
</style>
