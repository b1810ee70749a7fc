<!-- The fields of one scheme in a study. -->
<script lang="ts">
  import { limitOf } from '@shared/kinds/kinds';
  import type { Scheme } from '@shared/schema/scheme';
  import { figure } from '@shared/phrases';
  import KindField from '../../scheme/KindField.svelte';
  import KindOptions from '../../scheme/KindOptions.svelte';
  import ReferenceField from '../../scheme/ReferenceField.svelte';
  import StatedFields from '../../scheme/StatedFields.svelte';
  import type { SchemeProps } from '../../scheme/scheme-editor';
  import { workspace } from '../../state/workspace.svelte';
  import { sets } from '../../ui/editor';
  import NumberField from '../../ui/NumberField.svelte';
  import { applyScheme } from '../apply-scheme';

  interface Props extends SchemeProps {
    /** The scheme as it is run, once that is known. */
    tuned: Scheme | undefined;
    isTuned: boolean;
    onremove: (() => void) | undefined;
  }

  const { scheme, edit, tuned, isTuned, onremove }: Props = $props();
  const { key } = $derived(limitOf(scheme.kind));
  const name = $derived(key === 'h' ? 'h' : 'Width L');
  const limit = $derived(isTuned && tuned ? Number(figure(tuned[key])) : scheme[key]);
</script>

<KindField {scheme} {edit} />
<StatedFields {scheme} {edit} />
<ReferenceField {scheme} {edit} />
<NumberField
  label={name}
  value={limit}
  step={0.1}
  disabledBecause={isTuned ? 'Set by the tuning above.' : null}
  onchange={sets(edit, key, name)}
/>
<KindOptions {scheme} {edit} />
<div class="row">
  {#if workspace.chart}
    <button disabled={!tuned} onclick={() => applyScheme({ ...scheme, [key]: limit })}>
      Apply to the chart
    </button>
  {/if}
  {#if onremove}<button onclick={onremove}>Remove</button>{/if}
</div>
