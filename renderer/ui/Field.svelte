<!-- A label, its control, and under them what is wrong or why it is off. -->
<script lang="ts" module>
  import type { Outcome } from '../state/bridge';

  export interface FieldProps<Value> {
    label: string;
    value: Value;
    /** May answer with why the value was not taken, which is then shown beside the field. */
    onchange: (value: Value) => Outcome;
    hint?: string;
    /** Disables the field, and says why. */
    disabledBecause?: string | null;
  }

  export interface ControlAttributes {
    id: string;
    disabled: boolean;
    'aria-invalid': boolean;
    'aria-describedby': string | undefined;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props extends Pick<FieldProps<unknown>, 'label' | 'hint' | 'disabledBecause'> {
    problem?: string;
    /** The control comes before its label, as a checkbox does. */
    controlFirst?: boolean;
    children: Snippet<[ControlAttributes]>;
  }

  const { label, hint, disabledBecause, problem, controlFirst = false, children }: Props = $props();
  const id = $props.id();
  const remark = $derived(problem || disabledBecause || hint);
</script>

<div class="field" class:controlFirst>
  <label for={id}>{label}</label>
  {@render children({
    id,
    disabled: Boolean(disabledBecause),
    'aria-invalid': Boolean(problem),
    'aria-describedby': remark ? `${id}-remark` : undefined,
  })}
  {#if problem}
    <p id="{id}-remark" class="problem" role="alert">{problem}</p>
  {:else if remark}
    <p id="{id}-remark" class="hint">{remark}</p>
  {/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: var(--label-width, 104px) minmax(0, 1fr);
    align-items: center;
    gap: 2px var(--space-2);
  }

  .controlFirst {
    grid-template-columns: auto minmax(0, 1fr);
  }

  .controlFirst label {
    grid-area: 1 / 2;
  }

  label {
    overflow-wrap: anywhere;
  }

  p {
    grid-column: 1 / -1;
  }
</style>
