<!-- A colour, or null for the automatic one. -->
<script lang="ts">
  import Field, { type FieldProps } from '../ui/Field.svelte';
  import { report } from '../state/notices.svelte';

  const { value, onchange, automatic, ...field }: FieldProps<string | null> & { automatic: string } =
    $props();
  let picker = $state<HTMLInputElement>();

  async function choose(colour: string | null): Promise<void> {
    if (colour === null) picker?.focus();
    report(await onchange(colour));
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <div class="row">
      <input
        {...control}
        bind:this={picker}
        type="color"
        value={value ?? automatic}
        oninput={(event) => choose(event.currentTarget.value)}
      />
      {#if value === null}
        <span class="muted">Automatic</span>
      {:else}
        <button class="link" aria-label="Make automatic: {field.label}" onclick={() => choose(null)}>
          Make automatic
        </button>
      {/if}
    </div>
  {/snippet}
</Field>

<style>
  input {
    width: 44px;
    height: 26px;
    padding: 0 2px;
    border: 1px solid var(--control-border);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }
</style>
