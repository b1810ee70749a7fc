<!-- A modal dialog, open for as long as it is mounted. Escape closes it, and Enter submits it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    onclose: () => void;
    onsubmit?: () => void;
    width?: string;
    height?: string;
    children: Snippet;
    /** The buttons. Give all but the main one `type="button"`. */
    actions?: Snippet;
  }

  const { title, onclose, onsubmit, width = '460px', height, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog {@attach show} {onclose} aria-labelledby={id} style:width style:height>
  <form onsubmit={submit}>
    <h2 {id}>{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if actions}
      <div class="actions row">{@render actions()}</div>
    {/if}
    <button type="button" class="icon close" aria-label="Close" onclick={onclose}><X size={16} /></button>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 24px);
    max-height: calc(100vh - 24px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: #0006;
  }

  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  h2 {
    padding: var(--space-3) 44px var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }

  .body {
    flex: 1;
    min-height: 0;
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
  }

  .actions {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }

  .close {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
  }
</style>
