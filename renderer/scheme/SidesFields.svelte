<script lang="ts">
  import { KINDS, takes } from '@shared/kinds/kinds';
  import { misaimed } from '@shared/kinds/schemes';
  import type { Scheme } from '@shared/schema/scheme';
  import { choicesOf } from '../ui/choices';
  import { sets } from '../ui/editor';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SchemeProps } from './scheme-editor';

  const { scheme, edit }: SchemeProps = $props();
  const { kind, h, headStart, sides } = $derived(scheme);
  const { aim } = $derived(KINDS[kind]);
  const options = $derived(
    choicesOf({ both: 'Both', upper: 'Upper only', lower: 'Lower only' }).filter(
      ({ value }) => !aim || value !== 'both',
    ),
  );

  /** What was to be detected lies on the other side. */
  function setSides(edited: Scheme, chosen: Scheme['sides']): void {
    edited.sides = chosen;
    if (aim && misaimed(edited)) edited.detect = aim.usual(edited);
  }
</script>

{#if takes(kind, 'headStart')}
  <NumberField
    label="Head start"
    value={headStart}
    step={h / 10}
    hint="0 for none; half of h is usual."
    onchange={sets(edit, 'headStart', 'the head start')}
  />
{/if}
{#if takes(kind, 'sides')}
  <SelectField
    label="Sides"
    value={sides}
    {options}
    onchange={(chosen) => edit('Change the sides', (edited) => setSides(edited, chosen))}
  />
{/if}
