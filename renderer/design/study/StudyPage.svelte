<script lang="ts">
  import { conditionsText } from '@shared/wording/run-length-wording';
  import type { Study } from '@shared/schema/study';
  import { distributionCurves, measureCurves } from '@shared/scene/study-curves';
  import { cautions, MEASURES, measureTable, percentileTable } from '@shared/wording/study-tables';
  import { untrack } from 'svelte';
  import { call } from '../../state/bridge';
  import { latest } from '../../state/latest.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { sets, type Editor } from '../../ui/editor';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import CurvesAndTable from '../CurvesAndTable.svelte';
  import { designState } from '../design-state.svelte';
  import SchemeLegend from '../SchemeLegend.svelte';
  import Workbench from '../Workbench.svelte';
  import SimulationFields from './SimulationFields.svelte';
  import SimulationResults from './SimulationResults.svelte';
  import StudyFields from './StudyFields.svelte';
  import StudyTools from './StudyTools.svelte';

  const TABS = [
    { id: 'arl', label: 'ARL' },
    { id: 'mdrl', label: 'MDRL' },
    { id: 'sdrl', label: 'SDRL' },
    { id: 'distribution', label: 'Distribution' },
    { id: 'simulation', label: 'Simulation' },
  ] as const;
  const CHANCES = [
    { value: 'by', label: 'by each sample' },
    { value: 'at', label: 'at each sample' },
  ] as const;

  const { study }: { study: Study } = $props();
  const view = $derived(designState.studyView);
  const edit: Editor<Study> = (label, change) => workspace.editStudy(study.id, label, change);
  let chance = $state<'at' | 'by'>('by');

  /** All that the formulas read, so that a new name or a simulation does not ask again. */
  const question = $derived(JSON.stringify({ ...study, name: '', simulation: null, simulated: null }));
  const answer = latest(async () => {
    void question;
    const asked = untrack(() => study);
    return { asked, results: await call('study:results', { study: asked }) };
  });
</script>

<Workbench label="Run lengths" busy={answer.pending}>
  {#snippet settings()}
    {#if view === 'simulation'}
      <SimulationFields
        value={study.simulation}
        edit={(label, change) => edit(label, ({ simulation }) => change(simulation))}
      />
    {:else}
      <StudyFields {study} {edit} results={answer.pending ? undefined : answer.value?.results} />
    {/if}
  {/snippet}
  <StudyTools {study} />
  {#if answer.problem}<p class="advice" role="alert">{answer.problem}</p>{/if}
  {#if answer.value}
    {@const { asked, results } = answer.value}
    <SchemeLegend {results} firstSamples={asked.firstSamples} />
    {#each view === 'simulation' ? [] : cautions(results) as caution (caution)}
      <p class="advice">
        {caution}
        {#if /simulat/i.test(caution)}
          <button class="link" onclick={() => (designState.studyView = 'simulation')}>Simulate…</button>
        {/if}
      </p>
    {/each}
  {/if}
  <div class="views">
    <Tabs label="Figures" tabs={TABS} bind:chosen={designState.studyView}>
      {#if view === 'simulation'}
        <SimulationResults {study} />
      {:else if answer.value && view === 'distribution'}
        <div class="row choices">
          <SelectField
            label="Chance of a signal"
            value={chance}
            options={CHANCES}
            onchange={(chosen) => void (chance = chosen)}
          />
          <NumberField
            label="At a shift of"
            value={study.distributionShift}
            step={0.25}
            onchange={sets(edit, 'distributionShift', 'the shift')}
          />
        </div>
        <CurvesAndTable
          label="Percentiles of the run length"
          curves={distributionCurves(chance, answer.value.results)}
          table={percentileTable(answer.value.results)}
        />
      {:else if answer.value && view !== 'distribution'}
        {@const { asked, results } = answer.value}
        <p class="hint">The {MEASURES[view].meaning}, in samples. {conditionsText(asked)}</p>
        <CurvesAndTable
          label="{MEASURES[view].name} at each shift"
          curves={measureCurves(view, results, asked.shiftOf)}
          table={measureTable(view, asked.shifts, results)}
        />
      {/if}
    </Tabs>
  </div>
</Workbench>

<style>
  .views {
    display: flex;
    flex: 1 0 auto;
  }

  .views :global(.tab-panel) {
    gap: var(--space-2);
    padding-top: var(--space-2);
    overflow: visible;
  }

  .choices {
    --label-width: auto;
    flex-wrap: wrap;
    align-items: start;
    column-gap: var(--space-5);
  }
</style>
