<!-- The inspector's Scheme tab. -->
<script lang="ts">
  import { allows, canStack, KINDS, takes } from '@shared/kinds/kinds';
  import type { ChartKind } from '@shared/schema/scheme';
  import { panelName } from '@shared/results/signals';
  import { untrack } from 'svelte';
  import RunLengthSummary from '../design/RunLengthSummary.svelte';
  import RejectionChances from '../runs/RejectionChances.svelte';
  import RunsFields from '../scheme/RunsFields.svelte';
  import StartUpFields from '../scheme/StartUpFields.svelte';
  import { kindChoices } from '../scheme/kind-choices';
  import { runCommand } from '../state/bridge';
  import { tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import { toggled } from '../ui/choices';
  import Fold from '../ui/Fold.svelte';
  import Group from '../ui/Group.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { unmet } from './choices';
  import { editScheme, editSettings } from '../scheme/edit';
  import LimitFields from './LimitFields.svelte';
  import MaskFields from './MaskFields.svelte';
  import { hasTabularOptions, setCompanions, setKind, showsDataUnits } from '../scheme/scheme-changes';
  import SumFields from './SumFields.svelte';
  import TabularFields from './TabularFields.svelte';
  import UnitFields from './UnitFields.svelte';

  const { analysis } = $derived(workspace);
  const settings = $derived(workspace.chart?.settings);
  /** Folds that hold something in use start open, and after that are the user's to open and close. */
  const atFirst = untrack(() => settings);
  const kinds = $derived(
    kindChoices((kind) => ({
      label: analysis ? panelName(analysis, kind) : KINDS[kind].name,
      disabledBecause: settings && unmet(KINDS[kind].needs, settings, analysis),
    })),
  );

  async function chooseKind(kind: ChartKind): Promise<string | undefined> {
    const loses = KINDS[kind].shape === 'mask' && settings && hasTabularOptions(settings.scheme);
    const problem = await editSettings('Change the chart', (edited) => setKind(edited, analysis, kind));
    if (loses && !problem)
      tell('A V-mask watches both sides, with no head start, restart or start-up limits.');
    return problem;
  }

  function toggleCompanion(kind: ChartKind, on: boolean): Promise<string | undefined> {
    return editSettings(`${on ? 'Add' : 'Remove'} the ${KINDS[kind].name} chart`, (edited) =>
      setCompanions(edited, analysis, toggled(edited.companions, kind, on)),
    );
  }
</script>

{#if settings}
  {@const { scheme } = settings}
  {@const { kind } = scheme}
  {@const { purpose, shape, parameters } = KINDS[kind]}
  {@const ofCompanions = settings.companions
    .flatMap((companion) => KINDS[companion].parameters)
    .filter((parameter) => !takes(kind, parameter))}
  {@const stackable = kinds.filter(({ value }) => value !== kind && canStack(kind, value))}
  <Group>
    <SelectField label="Kind of chart" value={kind} options={kinds} hint={purpose} onchange={chooseKind} />
    {#if shape === 'mask'}
      <MaskFields {settings} {analysis} />
    {:else if shape === 'sums'}
      <SumFields {settings} {analysis} />
    {:else}
      <LimitFields {scheme} {parameters} />
    {/if}
    <RunLengthSummary />
    <RejectionChances />
    {#if shape === 'sums'}<TabularFields {settings} />{/if}
    {#if showsDataUnits(settings)}<UnitFields {settings} {analysis} />{/if}
  </Group>

  {#if shape !== 'mask' && [...parameters, ...ofCompanions].includes('limits')}
    <Fold section title="Start-up limits" open={atFirst?.scheme.limits !== 'constant'}>
      <StartUpFields {scheme} edit={editScheme} />
      {#if allows(kind, 'startUpComparison')}
        <button onclick={() => runCommand('compare-start-up')}>Compare the four on this data…</button>
      {/if}
    </Fold>
  {/if}

  {#if stackable.length > 0}
    <Fold section title="Companion charts" open={atFirst?.companions.length !== 0 || atFirst.changePoints}>
      {#each stackable as { value, label, disabledBecause } (value)}
        {@const on = settings.companions.includes(value)}
        <CheckField
          {label}
          value={on}
          disabledBecause={disabledBecause && !on ? `Not available: ${disabledBecause}.` : null}
          onchange={(wanted) => toggleCompanion(value, wanted)}
        />
      {/each}
      {#if allows(scheme.kind, 'levelStatistics')}
        <CheckField
          label="Change points, with the means between"
          value={settings.changePoints}
          onchange={(on) =>
            editSettings(`${on ? 'Show' : 'Hide'} change points`, (edited) => (edited.changePoints = on))}
        />
      {/if}
      <LimitFields {scheme} parameters={ofCompanions} />
      {#if ofCompanions.includes('h')}
        <SumFields {settings} {analysis} />
        <TabularFields {settings} />
      {/if}
    </Fold>
  {/if}

  {#if allows(kind, 'runsTests')}
    <Fold section title="Runs tests" open={atFirst?.runsTests.set !== 'none'}>
      <RunsFields
        value={settings.runsTests}
        edit={(label, change) => editSettings(label, ({ runsTests }) => change(runsTests))}
      />
    </Fold>
  {/if}

  <Fold section title="Scheme file">
    <p class="hint">Keeps these settings, with the target and sigma fixed, as the standard for new data.</p>
    <div class="row">
      <button disabled={!analysis} onclick={() => runCommand('save-scheme')}>Save scheme…</button>
      <button onclick={() => runCommand('apply-scheme')}>Apply scheme…</button>
    </div>
  </Fold>
{/if}
