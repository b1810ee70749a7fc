<!-- The inspector's Scheme tab. -->
<script lang="ts">
  import { allows, canStack, KINDS, modelOf, takes } from '@shared/kinds/kinds';
  import type { ChartKind } from '@shared/schema/scheme';
  import { panelName } from '@shared/results/signals';
  import { untrack } from 'svelte';
  import RunLengthSummary from '../design/RunLengthSummary.svelte';
  import RejectionChances from '../runs/RejectionChances.svelte';
  import RunsFields from '../scheme/RunsFields.svelte';
  import StartUpFields from '../scheme/StartUpFields.svelte';
  import { changeKind } from '../scheme/change-kind';
  import { kindChoices } from '../scheme/kind-choices';
  import { runCommand } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import { toggled } from '../ui/choices';
  import Fold from '../ui/Fold.svelte';
  import Group from '../ui/Group.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import CountsDialog from './CountsDialog.svelte';
  import { unmet } from './choices';
  import { editScheme, editSettings } from '../scheme/edit';
  import LimitFields from './LimitFields.svelte';
  import MaskFields from './MaskFields.svelte';
  import { setCompanions, showsDataUnits } from '../scheme/scheme-changes';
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

  let counting = $state<ChartKind>();

  async function chooseKind(kind: ChartKind): Promise<string | undefined> {
    const readsAlike = settings && KINDS[kind].model === KINDS[settings.scheme.kind].model;
    if (readsAlike || !modelOf(kind).outOf) return changeKind(kind);
    counting = kind;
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
    <SelectField
      label="Kind of chart"
      value={counting ?? kind}
      options={kinds}
      hint={purpose}
      onchange={chooseKind}
    />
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

  {#if counting}<CountsDialog
      kind={counting}
      data={settings.data}
      onclose={() => (counting = undefined)}
    />{/if}

  <Fold section title="Scheme file">
    <p class="hint">Keeps these settings, with the target and sigma fixed, as the standard for new data.</p>
    <div class="row">
      <button disabled={!analysis} onclick={() => runCommand('save-scheme')}>Save scheme…</button>
      <button onclick={() => runCommand('apply-scheme')}>Apply scheme…</button>
    </div>
  </Fold>
{/if}
