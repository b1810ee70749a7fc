<script lang="ts">
  import Field, { type FieldProps } from './Field.svelte';

  const { value, onchange, ...field }: FieldProps<boolean> = $props();
  let problem = $state<string>();

  async function toggle(box: HTMLInputElement): Promise<void> {
    problem = (await onchange(box.checked)) || undefined;
    if (problem) box.checked = value;
  }
</script>

<Field {...field} {problem} controlFirst>
  {#snippet children(control)}
    <input {...control} type="checkbox" checked={value} onchange={(event) => toggle(event.currentTarget)} />
  {/snippet}
</Field>
