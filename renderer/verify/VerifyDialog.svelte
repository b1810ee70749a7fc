<script lang="ts">
  import { VERIFICATION_HEADINGS, verificationRow } from '@shared/results/verification';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const run = latest(() => call('verify:run'));
  const record = (how: 'print' | 'pdf'): Promise<void> => call('verify:record', how).catch(report);
</script>

<Dialog title="Verify installation" {onclose} onsubmit={onclose} width="800px" height="620px">
  <p role="status" class:advice={run.problem || run.value?.passed === false} class:passed={run.value?.passed}>
    <strong>{run.problem ?? run.value?.summary ?? 'Computing the reference cases…'}</strong>
  </p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="stack" aria-label="Record" tabindex="0">
    {#if run.value}
      <dl>
        {#each run.value.circumstances as [name, value] (name)}
          <dt class="muted">{name}</dt>
          <dd>{value}</dd>
        {/each}
      </dl>
      {#each run.value.groups as { title, source, values } (title)}
        <div>
          <h3>{title}</h3>
          <p class="hint">Source: {source}.</p>
          <table class="list" aria-label={title}>
            <thead>
              <tr>
                {#each VERIFICATION_HEADINGS as heading (heading)}<th>{heading}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each values as value (value.name)}
                <tr class:failed={!value.passed}>
                  {#each verificationRow(value) as cell, column (column)}<td>{cell}</td>{/each}
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
      {/each}
    {/if}
  </section>
  {#snippet actions()}
    <button type="button" disabled={!run.value} onclick={() => record('print')}>Print…</button>
    <button type="button" disabled={!run.value} onclick={() => record('pdf')}>Save as PDF…</button>
    <button class="primary">Done</button>
  {/snippet}
</Dialog>

<style>
  .passed {
    color: var(--good);
  }

  section {
    flex: 1;
    gap: var(--space-3);
    min-height: 0;
    overflow-y: auto;
    outline-offset: 2px;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 var(--space-3);
    margin: 0;
  }

  dd {
    margin: 0;
  }

  table {
    table-layout: fixed;
    overflow-wrap: anywhere;
  }

  th:first-child {
    width: 38%;
  }

  th:nth-child(n + 4) {
    width: 11%;
  }

  .failed {
    background: var(--caution-soft);
    font-weight: 600;
  }
</style>
