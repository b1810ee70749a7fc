<!-- A chart's data under each kind of start-up limits, at one false-alarm rate. -->
<script lang="ts">
  import type { Scheme } from '@shared/schema/scheme';
  import type { Chart } from '@shared/schema/project';
  import { LIMIT_NAMES } from '@shared/wording/run-length-wording';
  import { bareChart, startUpText } from '@shared/wording/start-up-panels';
  import { figure } from '@shared/phrases';
  import ScenePlot from '../chart/ScenePlot.svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import { applyScheme } from './apply-scheme';

  const { chart, onclose }: { chart: Chart; onclose: () => void } = $props();
  let arl0 = $state<number | null>(null);
  const request = $derived({ chartId: chart.id, arl0 });
  const comparison = latest(() => call('design:start-up', request));

  async function use(scheme: Scheme): Promise<void> {
    if (await applyScheme(scheme)) onclose();
  }
</script>

<Dialog title="Start-up limits on {chart.name}" width="1240px" height="720px" {onclose}>
  <div class="row top">
    <OptionalNumberField
      label="In-control ARL"
      value={arl0}
      placeholder={comparison.value && figure(comparison.value.arl0, 4)}
      onchange={(typed) => void (arl0 = typed)}
    />
    <p class="grow {comparison.problem ? 'problem' : 'hint'}" role="status">
      {comparison.problem ?? 'Each h is set for this ARL, so the four are equally prone to false alarms.'}
    </p>
    <button
      type="button"
      onclick={() => call('design:start-up-paper', { ...request, to: 'printer' }).catch(report)}
    >
      Print…
    </button>
    <button
      type="button"
      onclick={() => call('design:start-up-paper', { ...request, to: 'pdf' }).catch(report)}
    >
      Export PDF…
    </button>
  </div>
  <div class="panels" aria-busy={comparison.pending}>
    {#each comparison.value?.panels ?? [] as panel (panel.limits)}
      {@const name = LIMIT_NAMES[panel.limits]}
      <section aria-label="{name} limits">
        <div class="row">
          <h3>{name}</h3>
          <p class="grow">{startUpText(panel)}</p>
          {#if 'scheme' in panel}
            <button
              type="button"
              class="link"
              aria-label="Use {name} limits"
              onclick={() => use(panel.scheme)}
            >
              Use
            </button>
          {/if}
        </div>
        {#if 'analysis' in panel}<div class="plot">
            <ScenePlot analysis={panel.analysis} chart={bareChart(chart)} />
          </div>{/if}
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .top :global(input) {
    width: 90px;
  }

  .panels {
    display: grid;
    flex: 1;
    grid-template: repeat(2, minmax(240px, 1fr)) / repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
  }

  section {
    display: flex;
    flex-direction: column;
    padding: var(--space-2) var(--space-3) 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  section .row {
    align-items: baseline;
  }

  .plot {
    flex: 1;
    min-height: 0;
  }
</style>
