<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import { timeText } from '@shared/phrases';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import Pager from '../ui/Pager.svelte';
  import Page from './Page.svelte';

  const PAGE = 200;
  const OUTPUTS = [
    ['print', 'Print…'],
    ['pdf', 'Save as PDF…'],
    ['csv', 'Save as CSV…'],
  ] as const;

  const { project }: { project: ProjectView } = $props();
  let start = $state(0);
  const entries = latest(() =>
    project.logLength > 0 ? call('project:log', { start, count: PAGE }) : undefined,
  );
</script>

<Page title="Change log">
  {#snippet tools()}
    {#each OUTPUTS as [action, label] (action)}
      <button disabled={project.logLength === 0} onclick={() => call('report:log', { action }).catch(report)}>
        {label}
      </button>
    {/each}
  {/snippet}
  <p class="hint">
    Edits to the data, exclusions, notes and changes of target, sigma or scheme, newest first. This is a
    working record: it is not tamper-proof, and is no regulatory audit trail.
  </p>
  <table class="list">
    <thead>
      <tr><th>When</th><th>Who</th><th>Chart or table</th><th>What</th><th>From</th><th>To</th></tr>
    </thead>
    <tbody>
      {#each entries.value ?? [] as { when, who, subject, what, from, to }, place (place)}
        <tr>
          <td class="ellipsis">{timeText(when)}</td>
          {#each [who, subject, what, from, to] as text, column (column)}<td class="text">{text}</td>{/each}
        </tr>
      {:else}
        <tr><td colspan="6" class="muted">Nothing has been changed yet.</td></tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:start size={PAGE} total={project.logLength} />
</Page>

<style>
  p {
    padding: var(--space-2) var(--space-4);
  }

  .text {
    min-width: 80px;
    overflow-wrap: anywhere;
  }
</style>
