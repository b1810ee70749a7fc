<!-- What a refresh does to the verdicts and standards of the charts. -->
<script lang="ts">
  import type { ChartEffect } from '@shared/ipc/refresh-channels';

  const { effects }: { effects: ChartEffect[] } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section aria-label="Effect on the charts" tabindex="0">
  <table>
    <tbody>
      {#each effects as { name, tone, sentences }, place (place)}
        <tr>
          <th scope="row" class={['ellipsis', tone]} title={name}>{name}</th>
          <td>{sentences.join(' ')}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    flex: none;
    max-height: 22vh;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  th,
  td {
    padding: 1px var(--space-2);
    text-align: left;
    vertical-align: top;
  }

  th {
    max-width: 200px;
  }

  .signal {
    color: var(--signal);
  }

  .caution {
    color: var(--caution);
  }
</style>
