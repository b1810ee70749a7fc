<script lang="ts">
  import TextField from '../ui/TextField.svelte';

  let { cause = $bindable(), action = $bindable() }: { cause: string; action: string } = $props();
</script>

<TextField
  label="Cause"
  placeholder="What was found"
  value={cause}
  onchange={(typed) => void (cause = typed)}
/>
<TextField
  label="Action"
  placeholder="What was done"
  value={action}
  onchange={(typed) => void (action = typed)}
/>
