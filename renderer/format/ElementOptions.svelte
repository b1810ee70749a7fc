<!-- The fields of one element of the format, as its schema describes them. -->
<script lang="ts">
  import { automaticColour } from '@shared/scene/palette';
  import { formatSchema, type ChartFormat, type ElementName } from '@shared/schema/format';
  import { screenTheme } from '../chart/screen';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import ColourField from './ColourField.svelte';
  import { ELEMENTS, NEEDS, optionsOf, placeholderOf, type OptionValue } from './elements';

  const { element, format }: { element: ElementName; format: ChartFormat } = $props();
  const [, name, hint] = $derived(ELEMENTS[element]);
  const values: Record<string, OptionValue> = $derived(format[element]);
  const shown = $derived(optionsOf(element).filter(([option]) => values[NEEDS[option]] !== false));

  function change(label: string, options: object): Promise<string | undefined> {
    // The element is read now: by the time the edit has its turn, another may be open.
    const changed = element;
    return workspace.editChart(label, (chart) => Object.assign(chart.format[changed], options));
  }

  function automatic(option: string): string {
    const followed = { outline: values.fill, shadeColour: values.colour }[option];
    return typeof followed === 'string' ? followed : automaticColour(format, screenTheme(), element);
  }

  async function reset(): Promise<void> {
    report(await change('Reset format of one element', formatSchema.shape[element].parse(undefined)));
  }
</script>

<div class="stack" role="group" aria-label={name}>
  {#each shown as [option, control] (option)}
    {@const value = values[option]}
    {@const field = {
      label: control.label,
      hint: control.hint,
      onchange: (changed: OptionValue) => change(`Format ${name}: ${control.label}`, { [option]: changed }),
    }}
    {#if control.type === 'switch'}
      <CheckField {...field} value={value as boolean} />
    {:else if control.type === 'colour'}
      <ColourField {...field} value={value as string | null} automatic={automatic(option)} />
    {:else if control.type === 'text'}
      <div class:wide={option === 'text'}>
        <TextField {...field} value={value as string} placeholder={placeholderOf(element)} />
      </div>
    {:else if control.type === 'number'}
      <NumberField {...field} value={value as number} step={control.step} />
    {:else if control.type === 'choice'}
      {@const options = Object.entries(control.names).map(([value, label]) => ({ value, label }))}
      <SelectField {...field} value={value as string} {options} />
    {:else}
      <OptionalNumberField {...field} value={value as number | null} placeholder="Automatic" />
    {/if}
  {/each}
  {#if hint}<p class="hint">{hint}</p>{/if}
  <p><button class="link" onclick={reset}>Reset these</button></p>
</div>

<style>
  .wide {
    --label-width: 28px;
  }

  .stack {
    --label-width: 92px;
    padding: 0 0 var(--space-1) 18px;
  }
</style>
