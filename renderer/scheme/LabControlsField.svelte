<script lang="ts">
  import CheckField from '../ui/CheckField.svelte';

  const { value, onchange }: { value: boolean; onchange: (on: boolean) => void } = $props();
</script>

<CheckField label="Lab controls: CUSUM over Levey-Jennings, with Westgard rules" {value} {onchange} />
