<script lang="ts" generics="Value">
  import { groups } from 'd3-array';
  import type { Choice } from './choices';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps<Value> {
    options: readonly Choice<Value>[];
  }

  const { value, onchange, options, ...field }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));
  let refusal = $state.raw<{ message: string; whileChosen: number }>();

  async function choose(select: HTMLSelectElement): Promise<void> {
    const message = await onchange(options[Number(select.value)].value);
    refusal = message ? { message, whileChosen: chosen } : undefined;
    if (message) select.value = String(chosen);
  }
</script>

{#snippet list(members: Choice<Value>[])}
  {#each members as member, place (place)}
    {@const { label, hint, disabledBecause } = member}
    <option
      value={options.indexOf(member)}
      disabled={Boolean(disabledBecause)}
      title={disabledBecause ?? hint}
    >
      {label}{disabledBecause ? ` (${disabledBecause})` : ''}
    </option>
  {/each}
{/snippet}

<Field {...field} problem={refusal?.whileChosen === chosen ? refusal.message : undefined}>
  {#snippet children(control)}
    <select {...control} value={chosen} onchange={(event) => choose(event.currentTarget)}>
      {#each groups(options, (option) => option.group) as [group, members] (group)}
        {#if group}<optgroup label={group}>{@render list(members)}</optgroup>{:else}{@render list(
            members,
          )}{/if}
      {/each}
    </select>
  {/snippet}
</Field>
