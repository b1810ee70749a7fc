<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import type { StartChoice } from '@shared/ipc/file-channels';
  import { call, runCommand } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';

  const choices = latest(() => call('start:choices'));
  const pasteKeys = navigator.userAgent.includes('Mac') ? '⌘V' : 'Ctrl+V';
</script>

{#snippet list(title: string, items: StartChoice[], channel: 'file:open-recent' | 'file:open-example')}
  <section aria-label={title}>
    <h2>{title}</h2>
    {#each items as { id, name, detail } (id)}
      <button class="quiet choice" title={detail} onclick={() => call(channel, { id }).catch(report)}>
        <strong class="ellipsis">{name}</strong>
        <span class="hint ellipsis">{detail}</span>
      </button>
    {:else}
      <p class="muted none">Projects that you save will be listed here.</p>
    {/each}
  </section>
{/snippet}

<main>
  <div class="column">
    <header>
      <h1>Driftline</h1>
      <p class="muted">Find out when a process shifted, and by how much.</p>
    </header>
    <div class="drop stack">
      <div class="row">
        <button class="primary" onclick={() => call('file:choose-workbook').catch(report)}>
          <FileSpreadsheet size={18} />Open a workbook
        </button>
        <button onclick={() => call('file:choose-project').catch(report)}>Open a project</button>
        <button onclick={() => runCommand('show-design')}>Design a scheme</button>
      </div>
      <p class="muted">Or drop an Excel or CSV file here, or paste cells with {pasteKeys}.</p>
    </div>
    {#if choices.value}
      <div class="lists">
        {@render list('Recent projects', choices.value.recent.slice(0, 5), 'file:open-recent')}
        {@render list('Examples', choices.value.examples, 'file:open-example')}
      </div>
    {/if}
    <p><button class="link" onclick={() => runCommand('help')}>A first chart in five minutes</button></p>
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100%;
    padding: var(--space-5);
    overflow: auto;
  }

  .column {
    display: grid;
    gap: var(--space-5);
    width: 760px;
    margin: auto;
  }

  h1 {
    font-size: 28px;
    letter-spacing: -0.02em;
  }

  .drop {
    align-items: center;
    gap: var(--space-3);
    padding: 32px var(--space-5);
    border: 1px dashed var(--control-border);
    border-radius: 8px;
    background: var(--panel);
  }

  .drop button {
    min-height: 38px;
    padding: 0 var(--space-4);
    font-size: 14px;
  }

  .lists {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }

  h2 {
    margin-bottom: var(--space-1);
  }

  .choice {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 100%;
    margin-left: -9px;
    padding: var(--space-1) var(--space-2);
    text-align: left;
  }

  .choice strong {
    color: var(--accent);
  }

  .none {
    padding-top: var(--space-1);
  }
</style>
