<!-- The inspector's Scheme tab. -->
<script lang="ts">
  import { CHART_KINDS, type ChartKind } from '@shared/schema/scheme';
  import { KIND_NAMES, panelName } from '@shared/results/signals';
  import { untrack } from 'svelte';
  import RunLengthSummary from '../design/RunLengthSummary.svelte';
  import RunsFields from '../scheme/RunsFields.svelte';
  import StartUpFields from '../scheme/StartUpFields.svelte';
  import { runCommand } from '../state/bridge';
  import { tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import { toggled } from '../ui/choices';
  import Fold from '../ui/Fold.svelte';
  import Group from '../ui/Group.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { unsuitable } from './choices';
  import { editScheme, editSettings } from '../scheme/edit';
  import LimitFields from './LimitFields.svelte';
  import MaskFields from './MaskFields.svelte';
  import { hasTabularOptions, setCompanions, setKind, shows } from '../scheme/scheme-changes';
  import SumFields from './SumFields.svelte';
  import TabularFields from './TabularFields.svelte';
  import UnitFields from './UnitFields.svelte';

  const { analysis } = $derived(workspace);
  const settings = $derived(workspace.chart?.settings);
  /** Folds that hold something in use start open, and after that are the user's to open and close. */
  const atFirst = untrack(() => settings);
  const kinds = $derived(
    CHART_KINDS.map((value) => ({
      value,
      label: analysis ? panelName(analysis, value) : KIND_NAMES[value],
      disabledBecause: settings && unsuitable(value, settings, analysis),
    })),
  );

  async function chooseKind(kind: ChartKind): Promise<string | undefined> {
    const loses = kind === 'vmask' && settings && hasTabularOptions(settings.scheme);
    const problem = await editSettings('Change the chart', (edited) => setKind(edited, analysis, kind));
    if (loses && !problem)
      tell('A V-mask watches both sides, with no head start, restart or start-up limits.');
    return problem;
  }

  function toggleCompanion(kind: ChartKind, on: boolean): Promise<string | undefined> {
    return editSettings(`${on ? 'Add' : 'Remove'} the ${KIND_NAMES[kind]} chart`, (edited) =>
      setCompanions(edited, analysis, toggled(edited.companions, kind, on)),
    );
  }
</script>

{#if settings}
  {@const { kind } = settings.scheme}
  {@const isTabular = kind === 'cusum' || kind === 'scale'}
  <Group>
    <SelectField label="Kind of chart" value={kind} options={kinds} onchange={chooseKind} />
    {#if kind === 'vmask'}
      <MaskFields {settings} {analysis} />
    {:else if isTabular}
      <SumFields {settings} {analysis} />
    {:else}
      <LimitFields {settings} />
    {/if}
    <RunLengthSummary />
    {#if isTabular}<TabularFields {settings} />{/if}
    {#if shows(settings, 'cusum', 'vmask')}<UnitFields {settings} {analysis} />{/if}
  </Group>

  {#if kind !== 'vmask' && shows(settings, 'cusum', 'scale')}
    <Fold section title="Start-up limits" open={atFirst?.scheme.limits !== 'constant'}>
      <StartUpFields scheme={settings.scheme} edit={editScheme} />
      {#if kind === 'cusum'}
        <button onclick={() => runCommand('compare-start-up')}>Compare the four on this data…</button>
      {/if}
    </Fold>
  {/if}

  <Fold section title="Companion charts" open={atFirst?.companions.length !== 0}>
    {#each kinds.filter(({ value }) => value !== kind && value !== 'vmask') as { value, label, disabledBecause } (value)}
      {@const on = settings.companions.includes(value)}
      <CheckField
        {label}
        value={on}
        disabledBecause={disabledBecause && !on ? `Not available: ${disabledBecause}.` : null}
        onchange={(wanted) => toggleCompanion(value, wanted)}
      />
    {/each}
    {#if isTabular || kind === 'vmask'}
      <LimitFields {settings} />
    {:else}
      {#if kind !== 'ewma' && shows(settings, 'ewma')}<LimitFields {settings} ewmaOnly />{/if}
      {#if shows(settings, 'cusum', 'scale')}
        <SumFields {settings} {analysis} />
        <TabularFields {settings} />
      {/if}
    {/if}
  </Fold>

  <Fold section title="Runs tests" open={atFirst?.runsTests.set !== 'none'}>
    <RunsFields
      value={settings.runsTests}
      isSummarised={settings.data.summary !== null}
      edit={(label, change) => editSettings(label, ({ runsTests }) => change(runsTests))}
    />
  </Fold>

  <Fold section title="Scheme file">
    <p class="hint">Keeps these settings, with the target and sigma fixed, as the standard for new data.</p>
    <div class="row">
      <button disabled={!analysis} onclick={() => runCommand('save-scheme')}>Save scheme…</button>
      <button onclick={() => runCommand('apply-scheme')}>Apply scheme…</button>
    </div>
  </Fold>
{/if}
