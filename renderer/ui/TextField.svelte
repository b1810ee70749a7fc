<script lang="ts">
  import type { FieldProps } from './Field.svelte';
  import TypedField from './TypedField.svelte';

  const field: FieldProps<string> & { placeholder?: string } = $props();
</script>

<TypedField {...field} parse={String} format={String} />
