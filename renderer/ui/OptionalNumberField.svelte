<!-- Empty is null; the placeholder says what that means. -->
<script lang="ts">
  import type { FieldProps } from './Field.svelte';
  import { numberText, parseTypedNumber } from './typed-number';
  import TypedField from './TypedField.svelte';

  const field: FieldProps<number | null> & { placeholder?: string } = $props();
</script>

<TypedField
  {...field}
  parse={(typed) => (typed.trim() === '' ? null : parseTypedNumber(typed))}
  format={(value) => (value === null ? '' : numberText(value))}
/>
