<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { notices } from '../state/notices.svelte';

  /** Shown afresh for each notice, which lifts it above any dialog. */
  function raise(box: HTMLElement): void {
    box.hidePopover();
    if (notices.shown.length > 0) box.showPopover();
  }
</script>

<div class="notices" popover="manual" {@attach raise}>
  {#each notices.shown as notice (notice)}
    <div class="notice row {notice.kind}" role={notice.kind === 'error' ? 'alert' : 'status'}>
      <p class="grow">{notice.text}</p>
      <button class="icon" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}>
        <X size={14} />
      </button>
    </div>
  {/each}
</div>

<style>
  .notices {
    /* Over the foot of the inspector, clear of the verdict and the signals. */
    inset: auto var(--space-2) var(--space-2) auto;
    width: 296px;
    pointer-events: none;
    padding: 0;
    overflow: visible;
    border: none;
    background: none;
    color: inherit;
  }

  .notice {
    margin-top: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  button,
  .error {
    pointer-events: auto;
  }

  .error {
    border-color: var(--caution);
    background: var(--caution-soft);
  }
</style>
