<!-- Today: every chart on one line, with what needs action first. -->
<script lang="ts">
  import { readableDay } from '@shared/dates';
  import type { OverviewRow } from '@shared/ipc/project-channels';
  import type { ProjectView } from '@shared/ipc/project-view';
  import { today } from '@shared/results/period';
  import { signed } from '@shared/scene/text';
  import { NEED_TONES, needsSummary } from '@shared/wording/needs';
  import { periodName } from '@shared/wording/period-names';
  import SourceBar from '../import/SourceBar.svelte';
  import PeriodPicker from '../period/PeriodPicker.svelte';
  import { hasDates, hasLots } from '../period/project-periods';
  import AcknowledgeBeforeDialog from '../results/AcknowledgeBeforeDialog.svelte';
  import { call, runCommand } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Page from './Page.svelte';
  import Sparkline from './Sparkline.svelte';
  import StatusMark from './StatusMark.svelte';

  /** Up to this many charts have room for taller lines. */
  const MOST_ROOMY = 12;
  const SPARKLINES = { roomy: { width: 160, height: 36 }, dense: { width: 120, height: 20 } };

  const { project }: { project: ProjectView } = $props();
  const overview = latest(() =>
    project.charts.length > 0 ? call('project:overview', workspace.period) : undefined,
  );
  const names = $derived(new Map(project.charts.map(({ id, name }) => [id, name])));
  const rows = $derived(overview.value?.rows.filter(({ chartId }) => names.has(chartId)) ?? []);
  const latestDay = $derived(overview.value?.latestDay ?? null);
  const isRoomy = $derived(rows.length <= MOST_ROOMY);
  const summary = $derived.by(() => {
    if (rows.length === 0) return undefined;
    const needs = needsSummary(rows.map(({ need }) => need));
    if (workspace.period.kind !== 'all')
      return `${periodName(workspace.period)}, at its last results: ${needs}`;
    if (latestDay === null) return needs;
    return latestDay === today() ? `Today: ${needs}` : `Results up to ${readableDay(latestDay)}: ${needs}`;
  });
  let acknowledging = $state(false);

  function show({ chartId, showsRuns }: OverviewRow): void {
    if (showsRuns) workspace.showRuns(chartId);
    else workspace.showChart(chartId);
  }

  function sigmasText(sigmas: number): string {
    const size = Math.abs(sigmas).toFixed(1);
    const sign = Number(size) === 0 ? '' : sigmas > 0 ? '+' : '-';
    return `${signed(sign + size)} σ`;
  }
</script>

<Page title="Overview" {summary}>
  {#snippet tools()}
    {#if hasDates(project) || hasLots(project) || workspace.period.kind !== 'all'}
      <PeriodPicker bind:period={workspace.period} />
    {/if}
    {#if rows.some(({ lacksTarget }) => lacksTarget)}
      <button onclick={() => runCommand('show-targets')}>Enter targets</button>
    {/if}
    {#if latestDay !== null && (overview.value?.openSignals ?? 0) > 1}
      <button
        title="Acknowledge every signal that ended before a date"
        onclick={() => (acknowledging = true)}
      >
        Old signals…
      </button>
    {/if}
    <button disabled={project.datasets.length === 0} onclick={() => runCommand('add-charts')}>
      Add charts…
    </button>
  {/snippet}
  <SourceBar datasets={project.datasets} />
  {#if overview.problem}<p class="advice" role="alert">{overview.problem}</p>{/if}
  <table class="list" class:isRoomy>
    <thead>
      <tr>
        <th>Chart</th>
        <th>Status</th>
        <th>Why</th>
        <th class="number">Latest</th>
        <th class="number">Off target</th>
        <th>When</th>
        <th class="recent">Recent points</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.chartId)}
        {@const name = names.get(row.chartId)}
        <tr class:urgent={NEED_TONES[row.need] === 'signal'} onclick={() => show(row)}>
          <td><button class="link" title={name}><span class="ellipsis">{name}</span></button></td>
          <td title={row.verdict}><StatusMark status={row} /></td>
          <td class="why ellipsis" class:muted={NEED_TONES[row.need] === 'good'} title={row.reason}>
            {row.reason}
          </td>
          <td class="number ellipsis latest">{row.latest?.value}</td>
          <td class="number ellipsis">
            {row.latest && row.latest.sigmas !== null ? sigmasText(row.latest.sigmas) : ''}
          </td>
          <td class="ellipsis latest muted">{row.latest?.label}</td>
          <td class="recent">
            {#if row.sparkline}<Sparkline
                {...row.sparkline}
                {...SPARKLINES[isRoomy ? 'roomy' : 'dense']}
              />{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Page>

{#if acknowledging && latestDay !== null}
  <AcknowledgeBeforeDialog
    chartIds={[...names.keys()]}
    latestTime={latestDay}
    onclose={() => (acknowledging = false)}
  />
{/if}

<style>
  /* 24 lines fit a 1366×768 screen, under its title bar, menu and task bar. */
  tbody tr {
    height: 24px;
    cursor: pointer;
  }

  .isRoomy tbody tr {
    height: 44px;
  }

  table.list :is(th, td) {
    padding-block: 0;
  }

  thead tr {
    height: 22px;
  }

  .urgent {
    background: var(--signal-soft);
  }

  tbody tr:hover {
    background: var(--hover);
  }

  .why {
    width: 100%;
    max-width: 0;
  }

  .latest {
    max-width: 160px;
  }

  .link {
    max-width: 18vw;
    font-weight: 600;
  }

  @media (max-width: 1150px) {
    .recent {
      display: none;
    }
  }
</style>
