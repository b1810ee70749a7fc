<!-- The inspector's Target and sigma tab. -->
<script lang="ts">
  import { allows, KINDS } from '@shared/kinds/kinds';
  import { givenFields } from '@shared/kinds/schemes';
  import { SIGMA_METHODS } from '@shared/schema/standards';
  import { SIGMA_METHOD_NAMES } from '@shared/wording/stage-summary';
  import { parseRanges, rangesText } from '@shared/schema/subgroup-ranges';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Fold from '../ui/Fold.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TypedField from '../ui/TypedField.svelte';
  import { unsuitable } from './choices';
  import { editSettings, editTyped } from '../scheme/edit';
  import Group from '../ui/Group.svelte';
  import TargetFields from './TargetFields.svelte';

  const { analysis } = $derived(workspace);
  const settings = $derived(workspace.chart?.settings);
  const isEntered = (field: 'target' | 'sigma'): boolean =>
    analysis?.stages.every((stage) => (stage.standard?.[field] ?? settings?.estimation[field]) !== null) ??
    false;
  const sigmaIsEntered = $derived(isEntered('sigma'));
  const bothEntered = $derived(sigmaIsEntered && isEntered('target'));
  const whileBroken = latest(() =>
    workspace.chart && !analysis ? call('chart:numbered', { chartId: workspace.chart.id }) : undefined,
  );
  const numbered = $derived(analysis?.numbered ?? whileBroken.value);

  const RANGES = [
    {
      key: 'estimateFrom',
      label: 'Estimate from',
      placeholder: 'All subgroups',
      hint: 'A stable stretch, such as 1-20 or 1-15, 18.',
    },
    {
      key: 'exclude',
      label: 'Exclude',
      placeholder: 'None',
      hint: 'They stay on the chart and in the sums.',
    },
  ] as const;
  const SPECIFICATION = [
    { key: 'upper', label: 'Upper limit' },
    { key: 'value', label: 'Nominal value' },
    { key: 'lower', label: 'Lower limit' },
  ] as const;
</script>

{#if settings}
  {@const { kind } = settings.scheme}
  {@const hasBaseline = givenFields(settings).length > 0}
  <Group>
    {#if hasBaseline}<TargetFields {settings} {analysis} />{:else}<p class="hint">
        This chart learns its target and sigma from the results as they come. Once there are 20 or so, change
        to the CUSUM and fix them.
      </p>{/if}
  </Group>

  <Fold section open title="Estimation">
    {#if bothEntered}
      <p class="hint">Nothing is estimated, so these subgroups serve only the checks and capability.</p>
    {/if}
    {#each RANGES.filter(({ key }) => hasBaseline || key === 'exclude') as { key, ...field } (key)}
      <TypedField
        {...field}
        value={numbered?.[key] ?? []}
        parse={parseRanges}
        format={rangesText}
        onchange={(ranges) => editTyped(`Change “${field.label}”`, { [key]: ranges })}
      />
    {/each}
    {#if KINDS[kind].model === 'normal'}
      <SelectField
        label="Method"
        value={settings.estimation.sigmaMethod}
        options={[
          { value: 'auto' as const, label: 'Automatic' },
          ...SIGMA_METHODS.map((value) => ({
            value,
            label: SIGMA_METHOD_NAMES[value],
            disabledBecause: unsuitable(value, settings, analysis),
          })),
        ]}
        disabledBecause={sigmaIsEntered && settings.estimation.sigmaMethod === 'auto'
          ? 'Sigma is entered. Empty it to estimate it.'
          : null}
        hint={sigmaIsEntered ? 'Not used while sigma is entered.' : undefined}
        onchange={(method) =>
          editSettings('Change the sigma method', ({ estimation }) => (estimation.sigmaMethod = method))}
      />
    {/if}
  </Fold>

  {#if allows(kind, 'levelStatistics')}
    <Fold section open title="Specification">
      {#each SPECIFICATION as { key, label } (key)}
        <OptionalNumberField
          {label}
          placeholder="None"
          value={settings.specification[key]}
          onchange={(value) =>
            editSettings(
              `Change the ${label.toLowerCase()}`,
              ({ specification }) => (specification[key] = value),
            )}
        />
      {/each}
      <p class="hint">Limits give Cp, Cpk, Pp and Ppk, under Checks. They never signal.</p>
    </Fold>
  {/if}
{/if}
