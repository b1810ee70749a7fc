<script lang="ts" generics="Value">
  import type { Choice } from './choices';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps<Value> {
    options: readonly Choice<Value>[];
  }

  const { value, onchange, options, ...field }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));
  let refusal = $state.raw<{ message: string; whileChosen: number }>();

  async function choose(select: HTMLSelectElement): Promise<void> {
    const message = await onchange(options[select.selectedIndex].value);
    refusal = message ? { message, whileChosen: chosen } : undefined;
    if (message) select.selectedIndex = chosen;
  }
</script>

<Field {...field} problem={refusal?.whileChosen === chosen ? refusal.message : undefined}>
  {#snippet children(control)}
    <select {...control} value={chosen} onchange={(event) => choose(event.currentTarget)}>
      {#each options as { label, disabledBecause }, place (place)}
        <option value={place} disabled={Boolean(disabledBecause)} title={disabledBecause}>
          {label}{disabledBecause ? ` (${disabledBecause})` : ''}
        </option>
      {/each}
    </select>
  {/snippet}
</Field>
