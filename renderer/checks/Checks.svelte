<!-- The Checks tab under the chart: assumptions and capability. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Info from '@lucide/svelte/icons/info';
  import { allows } from '@shared/kinds/kinds';
  import { CAPABILITY_INDICES, indexTexts } from '@shared/results/checks';
  import { capabilityRows } from '@shared/wording/capability-rows';
  import OfferButton from '../scheme/OfferButton.svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import DistributionPlots from './DistributionPlots.svelte';

  const chartId = $derived(workspace.chart?.id);
  const checks = latest(() =>
    workspace.analysis && chartId ? call('chart:checks', { chartId }) : undefined,
  );
</script>

{#if checks.problem}
  <p class="advice" role="alert">{checks.problem}</p>
{:else if checks.value}
  {@const { findings, capability, distribution } = checks.value}
  <div class="checks" aria-busy={checks.pending}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="stack" aria-label="Advice and capability" tabindex="0">
      {#if capability.length > 0}
        <table class="list">
          <thead>
            <tr>
              <th>Capability of</th>
              {#each Object.values(CAPABILITY_INDICES) as name (name)}<th class="number">{name}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each capabilityRows(capability) as row, place (place)}
              <tr>
                <td>{row.basis}</td>
                {#each indexTexts(row) as text, column (column)}<td class="number">{text}</td>{/each}
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
      <ul>
        {#each findings as { topic, concern, text, offers = [] } (topic)}
          <li class:concern>
            {#if concern}<Info size={14} aria-label="Advice" />{:else}<Check size={14} />{/if}
            <span>
              {text}
              {#each offers as offer, place (offer.label)}{place > 0 ? ' · ' : ''}<OfferButton
                  {offer}
                />{/each}
            </span>
          </li>
        {/each}
      </ul>
      {#if capability.length === 0 && workspace.chart && allows(workspace.chart.settings.scheme.kind, 'levelStatistics')}
        <p class="hint">
          For Cp and Cpk,
          <button class="link" onclick={() => (workspace.inspectorTab = 'estimation')}>
            enter specification limits
          </button>.
        </p>
      {/if}
    </section>
    {#if distribution}<DistributionPlots {distribution} />{/if}
  </div>
{/if}

<style>
  .checks {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-2) var(--space-4);
  }

  section {
    flex: 1 1 280px;
    max-height: 100%;
    overflow-y: auto;
  }

  /* The plots then lie under the text, and the two scroll as one. */
  @container details (max-width: 640px) {
    section {
      max-height: none;
    }
  }

  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: 0;
    color: var(--muted);
    font-size: var(--small);
  }

  li {
    display: flex;
    gap: 6px;
  }

  li :global(svg) {
    margin-top: 2px;
  }

  .concern {
    color: var(--caution);
  }

  table.list :is(th, td) {
    padding-block: 1px;
  }
</style>
