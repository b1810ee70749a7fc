<!-- A strip of tabs. The caller draws the chosen one's contents. -->
<script lang="ts" generics="Id extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string }[];
    chosen: Id;
    /** Stands at the right of the strip. */
    tools?: Snippet;
    children: Snippet;
  }

  let { label, tabs, chosen = $bindable(), tools, children }: Props = $props();
</script>

<Tabs.Root bind:value={() => chosen, (id) => (chosen = id as Id)} class="tabs">
  <div class="strip row">
    <Tabs.List aria-label={label} class="tab-list">
      {#each tabs as tab (tab.id)}
        <Tabs.Trigger value={tab.id} class="tab">{tab.label}</Tabs.Trigger>
      {/each}
    </Tabs.List>
    {@render tools?.()}
  </div>
  {#each tabs as tab (tab.id)}
    <Tabs.Content value={tab.id} class="tab-panel" tabindex={-1}>
      {#if tab.id === chosen}{@render children()}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  .strip {
    flex: none;
    gap: var(--space-1);
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  :global {
    .tabs,
    .tab-panel:not([hidden]) {
      display: flex;
      flex: 1;
      flex-direction: column;
      min-width: 0;
      min-height: 0;
    }

    .tab-panel {
      overflow: auto;
      outline: none;
    }

    .tab-list {
      display: flex;
      flex: 1;
    }

    button.tab {
      min-height: var(--tab-height, 36px);
      padding: 0 var(--tab-padding, 12px);
      border: none;
      border-radius: 0;
      background: none;
      color: var(--muted);
    }

    button.tab[aria-selected='true'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
  }
</style>
