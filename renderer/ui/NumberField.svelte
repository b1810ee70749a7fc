<script lang="ts">
  import type { FieldProps } from './Field.svelte';
  import { numberText, parseTypedNumber } from './typed-number';
  import TypedField from './TypedField.svelte';

  const { step = 1, ...field }: FieldProps<number> & { step?: number } = $props();
</script>

<TypedField
  {...field}
  parse={parseTypedNumber}
  format={numberText}
  stepped={(direction) => field.value + direction * step}
/>
