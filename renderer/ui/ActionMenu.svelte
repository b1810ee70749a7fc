<!-- The menu for a right click, or the menu key, on its contents. -->
<script lang="ts" module>
  export interface MenuAction {
    label: string;
    disabledBecause?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';

  const { heading, actions, children }: { heading?: string; actions: () => MenuAction[]; children: Snippet } =
    $props();
</script>

<ContextMenu.Root>
  <ContextMenu.Trigger style="display: contents">{@render children()}</ContextMenu.Trigger>
  <ContextMenu.Portal>
    <ContextMenu.Content class="menu" aria-label={heading ?? 'Actions'}>
      {#if heading}<p class="hint" aria-hidden="true">{heading}</p>{/if}
      {#each actions() as { label, disabledBecause, run } (label)}
        <ContextMenu.Item disabled={Boolean(disabledBecause)} onSelect={run}>
          {label}{disabledBecause ? ` (${disabledBecause})` : ''}
        </ContextMenu.Item>
      {/each}
    </ContextMenu.Content>
  </ContextMenu.Portal>
</ContextMenu.Root>

<style>
  p {
    padding: var(--space-1) 10px;
  }
</style>
