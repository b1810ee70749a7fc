<!-- Results, with the settings that decide them at their right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** The results shown are those of earlier settings. */
    busy: boolean;
    settings: Snippet;
    children: Snippet;
  }

  const { label, busy, settings, children }: Props = $props();
</script>

<div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section class="stack grow" aria-label={label} aria-busy={busy} tabindex="0">{@render children()}</section>
  <section class="settings" aria-label="{label} settings">{@render settings()}</section>
</div>

<style>
  div {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  section {
    overflow: auto;
  }

  .grow {
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
  }

  /* A quick answer comes before this shows, so typing does not flicker. */
  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0s 0.5s;
  }

  .settings {
    --label-width: 124px;
    flex: none;
    width: 312px;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
</style>
