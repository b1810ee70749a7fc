<!-- Scheme, companions, rules or format for several charts at once. The fields start as the chart in view has them. -->
<script lang="ts">
  import type { ProjectView } from '@shared/ipc/project-view';
  import { canStack, KINDS, kindsWhere, limitOf, takes } from '@shared/kinds/kinds';
  import { counted } from '@shared/phrases';
  import { Refusal } from '@shared/refusal';
  import { PRESETS } from '@shared/scene/looks';
  import type { Chart } from '@shared/schema/project';
  import { runsTestsSchema, schemeSchema, type ChartKind } from '@shared/schema/scheme';
  import type { FormatSource } from '@shared/schema/shared-setup';
  import { untrack } from 'svelte';
  import KindField from '../scheme/KindField.svelte';
  import KindOptions from '../scheme/KindOptions.svelte';
  import ReferenceField from '../scheme/ReferenceField.svelte';
  import RestartField from '../scheme/RestartField.svelte';
  import RunsFields from '../scheme/RunsFields.svelte';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { tell } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ChartPicker from '../ui/ChartPicker.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import { toggled, type Choice } from '../ui/choices';
  import { Draft } from '../ui/draft.svelte';
  import { sets } from '../ui/editor';
  import FormDialog from '../ui/FormDialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SetupPart from './SetupPart.svelte';

  const props: { project: ProjectView; model: Chart; onclose: () => void } = $props();
  const { project, model, onclose } = untrack(() => ({ ...props }));

  let chartIds = $state(project.charts.map(({ id }) => id));
  const wanted = $state({ scheme: false, companions: false, runsTests: false, format: false });
  // A stage has k and h in standard errors, however the chart was given them.
  const scheme = new Draft(schemeSchema, workspace.analysis?.stages.at(-1)?.scheme ?? model.settings.scheme);
  const runsTests = new Draft(runsTestsSchema, model.settings.runsTests);
  let companions = $state.raw(model.settings.companions);
  const ofModel = { value: { chartId: model.id }, label: `As on ${model.name}` };
  let format = $state.raw<FormatSource>(ofModel.value);

  const { kind } = $derived(scheme.value);
  const limit = $derived(limitOf(kind));
  const stackable = $derived(kindsWhere((other) => other !== kind && canStack(kind, other)));
  const templates = latest(() => call('template:names'));
  const formats: Choice<FormatSource>[] = $derived([
    ofModel,
    ...PRESETS.map(({ name }) => ({ value: { preset: name }, label: `Preset: ${name}` })),
    ...(templates.value ?? []).map((name) => ({ value: { template: name }, label: `Template: ${name}` })),
  ]);

  function companionName(companion: ChartKind): string {
    const { name, ofIndividuals, plotted } = KINDS[companion];
    const names = ofIndividuals ? `${name}, or ${ofIndividuals.name}` : name;
    return plotted.isMean ? `${names} (Levey-Jennings)` : names;
  }

  async function submit(): Promise<void> {
    if (!Object.values(wanted).includes(true)) throw new Refusal('Tick what is to be set.');
    const changed = await call('chart:set-up', {
      chartIds: [...chartIds],
      scheme: wanted.scheme ? scheme.value : undefined,
      companions: wanted.companions ? companions.filter((each) => stackable.includes(each)) : undefined,
      runsTests: wanted.runsTests ? runsTests.value : undefined,
      format: wanted.format ? format : undefined,
    });
    tell(changed > 0 ? `${counted(changed, 'chart')} changed.` : 'The charts were already set up so.');
  }
</script>

<FormDialog
  title="Set up several charts"
  verb="Apply to {counted(chartIds.length, 'chart')}"
  width="760px"
  {submit}
  {onclose}
>
  <div class="panes">
    <ChartPicker charts={project.charts} bind:chosen={chartIds} />
    <div class="parts">
      <p class="hint">Tick what to set. Each chart keeps the rest, and its own data, target and sigma.</p>
      <SetupPart label="Scheme" bind:on={wanted.scheme}>
        <KindField scheme={scheme.value} edit={scheme.edit} />
        <ReferenceField scheme={scheme.value} edit={scheme.edit} />
        <NumberField
          label={limit.name}
          value={scheme.value[limit.key]}
          step={0.1}
          onchange={sets(scheme.edit, limit.key, limit.name)}
        />
        <KindOptions scheme={scheme.value} edit={scheme.edit} />
        {#if takes(kind, 'restart')}<RestartField scheme={scheme.value} edit={scheme.edit} />{/if}
      </SetupPart>
      <SetupPart label="Companion charts" bind:on={wanted.companions}>
        {#each stackable as companion (companion)}
          <CheckField
            label={companionName(companion)}
            value={companions.includes(companion)}
            onchange={(on) => void (companions = toggled(companions, companion, on))}
          />
        {/each}
      </SetupPart>
      <SetupPart label="Rules" bind:on={wanted.runsTests}>
        <RunsFields value={runsTests.value} edit={runsTests.edit} />
      </SetupPart>
      <SetupPart label="Format" bind:on={wanted.format}>
        <SelectField
          label="Look"
          value={format}
          options={formats}
          onchange={(chosen) => void (format = chosen)}
        />
      </SetupPart>
    </div>
  </div>
</FormDialog>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 250px minmax(0, 1fr);
    gap: var(--space-4);
    height: 440px;
    min-height: 0;
  }

  .parts {
    padding-right: var(--space-1);
    overflow: auto;
  }

  p {
    padding-bottom: var(--space-2);
  }
</style>
