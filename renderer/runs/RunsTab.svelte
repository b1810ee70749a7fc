<!-- An analyte's runs: the verdict on the latest, its levels stacked, and the runs that need a look. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { analyteOf, isJudgedAcross } from '@shared/schema/levels';
  import { counted, grouped } from '@shared/phrases';
  import { runsTestsSchema } from '@shared/schema/scheme';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import LevelStack from './LevelStack.svelte';
  import RunBanner from './RunBanner.svelte';
  import RunsTable from './RunsTable.svelte';

  const SHOWN = 45;

  const { project, chart } = $derived(workspace);
  const group = $derived(analyteOf(project?.charts ?? [], chart?.id));
  const analyteId = $derived(group?.charts[0].id);
  // Another analyte opens on its latest runs, with none picked.
  let view = $derived({ analyteId, end: null as number | null, picked: null as number | null });
  const end = $derived(view.end);
  const asked = latest(() =>
    project && analyteId ? call('runs:page', { chartId: analyteId, end, count: SHOWN }) : undefined,
  );
  const page = $derived(asked.value);

  function showUpTo(last: number, picked: number | null = null): void {
    view = { analyteId, end: last >= (page?.total ?? 0) ? null : Math.max(1, last), picked };
  }

  const pick = (picked: number): void => void (view = { ...view, picked });

  function judgeAcross(): void {
    if (!chart || !group) return;
    call('runs:set-columns', { chartId: chart.id, level: group.column, run: chart.settings.data.run }).catch(
      report,
    );
  }

  function useWestgard(): void {
    const runsTests = runsTestsSchema.parse({ set: 'westgard' });
    void workspace
      .editChart('Use Westgard rules', ({ settings }) => (settings.runsTests = runsTests))
      .then(report);
  }
</script>

{#if page && group}
  {@const first = page.runs[0].run}
  {@const last = first + page.runs.length}
  {@const { rejectedBefore } = page}
  <div class="stack top">
    <RunBanner run={page.latest} hasRules={page.hasRules} />
    {#if !isJudgedAcross(group)}
      <p class="advice row">
        <span class="grow">
          Each level is judged on its own, so a run can pass with both levels beyond 2 σ.
        </span>
        <button onclick={judgeAcross} title="For every analyte of this table">Judge across levels</button>
      </p>
    {:else if !page.hasRules}
      <p class="advice row">
        <span class="grow">Rules accept or reject each run, within and across its levels.</span>
        <button onclick={useWestgard}>Use Westgard rules</button>
      </p>
    {/if}
    {#if page.missingLevels.length > 0}
      <p class="advice">Left out, because its chart cannot be drawn: {page.missingLevels.join(', ')}.</p>
    {/if}
  </div>
  <LevelStack {page} picked={view.picked} onpick={pick} />
  <div class="row paging">
    <span class="hint grow">
      {page.name}: runs {grouped(first + 1)} to {grouped(last)} of {grouped(page.total)}.
      {#if page.hasRules}{counted(page.rejected, 'run')} rejected in all.{/if}
    </span>
    {#if rejectedBefore !== null}
      <button class="link" onclick={() => showUpTo(rejectedBefore + Math.ceil(SHOWN / 2), rejectedBefore)}>
        Earlier rejected run
      </button>
    {/if}
    <button class="icon" aria-label="Earlier runs" disabled={first === 0} onclick={() => showUpTo(first)}>
      <ChevronLeft size={16} />
    </button>
    <button
      class="icon"
      aria-label="Later runs"
      disabled={last === page.total}
      onclick={() => showUpTo(last + SHOWN)}
    >
      <ChevronRight size={16} />
    </button>
  </div>
  <RunsTable {page} picked={view.picked} onpick={pick} />
{:else if !asked.pending}
  <p class="muted none">
    {asked.problem ??
      (group ? 'No level of this analyte can be drawn.' : 'This chart is not one of an analyte’s levels.')}
  </p>
{/if}

<style>
  .top {
    flex: none;
    padding: 10px var(--space-4) var(--space-1);
  }

  .advice.row {
    padding-block: var(--space-1);
  }

  .paging {
    flex: none;
    padding: 0 var(--space-2) 0 var(--space-4);
  }

  .none {
    margin: auto;
  }
</style>
