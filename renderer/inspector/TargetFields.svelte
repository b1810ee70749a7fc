<script lang="ts">
  import { modelOf } from '@shared/kinds/kinds';
  import { givenFields } from '@shared/kinds/schemes';
  import { couldSelfStart, SELF_STARTING_OFFER } from '@shared/results/offers';
  import {
    entered,
    withStandard,
    withValueForAll,
    withValuesByStage,
    type StandardField,
  } from '@shared/schema/stage-standards';
  import { keyText } from '@shared/schema/standards';
  import { stageSummaries } from '@shared/wording/stage-summary';
  import OfferButton from '../scheme/OfferButton.svelte';
  import { editSettings } from '../scheme/edit';
  import { call } from '../state/bridge';
  import { report } from '../state/notices.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { SectionProps } from './section-props';

  const { settings, analysis }: SectionProps = $props();
  const { target: ofTarget } = $derived(modelOf(settings.scheme.kind));
  const fields = $derived(
    givenFields(settings).map((key) => ({ key, label: key === 'target' ? ofTarget.name : 'Sigma' })),
  );
  const { estimation } = $derived(settings);
  const stages = $derived(analysis?.stages ?? []);
  const hasStages = $derived(stages.length > 1 || (stages.length > 0 && settings.data.stage !== null));
  const hasValueForAll = $derived(estimation.target !== null || estimation.sigma !== null);
  let wantsByStage = $state<boolean>();
  /** With lots, a value is for its own lot unless the user says otherwise: the next lot must not take it. */
  const byStage = $derived(
    (stages.length > 0 && estimation.standards.length > 0) ||
      (hasStages && (wantsByStage ?? (!hasValueForAll && settings.data.stage !== null))),
  );

  let pickedKey = $state<string>();
  const options = $derived([
    ...new Map(
      stages.map(({ key, name, provisional }) => [
        keyText(key),
        { value: keyText(key), label: provisional ? `${name} (provisional)` : name },
      ]),
    ).values(),
  ]);
  /** The last stage, which is the one in force, until another is picked. */
  const stage = $derived(stages.findLast(({ key }) => keyText(key) === pickedKey) ?? stages.at(-1));
  const summary = $derived(
    analysis && stage && (byStage || stages.length === 1)
      ? stageSummaries(analysis)[stages.indexOf(stage)]
      : null,
  );
  const estimates = $derived(
    stages.some(({ targetOrigin, sigmaOrigin }) =>
      [targetOrigin.from, sigmaOrigin.from].includes('estimated'),
    ),
  );

  const shownValue = (field: StandardField): number | null =>
    (byStage ? stage?.standard?.[field] : null) ?? estimation[field];

  function enter(field: StandardField, value: number | null): Promise<string | undefined> {
    const [edited, all] = [byStage ? stage : undefined, stages];
    const label = `Change the ${field}${edited && hasStages ? ` of ${edited.name.slice(0, 60)}` : ''}`;
    if (edited && hasStages) wantsByStage = true;
    return editSettings(label, (copy) => {
      if (!edited) return Object.assign(copy, withValueForAll(copy, field, value));
      const own = withValuesByStage(copy, all);
      Object.assign(copy, withStandard(own, all, edited.key, entered(field, value)));
    });
  }

  function setByStage(on: boolean): Promise<string | undefined> {
    const [target, sigma, all] = [shownValue('target'), shownValue('sigma'), stages];
    wantsByStage = on;
    return editSettings('Change the values of the stages', (copy) => {
      if (on) Object.assign(copy, withValuesByStage(copy, all));
      else Object.assign(copy.estimation, { target, sigma, standards: [] });
    });
  }

  function meaningOf(field: StandardField): string {
    if (field === 'target') return ofTarget.hint ? `${ofTarget.hint} ` : '';
    if (ofTarget.hint) return 'The standard deviation of one unit’s count. ';
    return `The standard deviation of one result${analysis?.transform ? ' at the target, in its own units' : ''}. `;
  }

  function hintFor(field: StandardField): string | undefined {
    const origin = summary && `${summary[`${field}Origin`]}.`;
    const meaning = meaningOf(field);
    if (shownValue(field) === null) return `${field === 'target' ? meaning : ''}${origin ?? ''}` || undefined;
    const isTyped = !origin || stage?.[`${field}Origin`].from === 'entered';
    return `${isTyped ? meaning : `${origin} `}Empty the box to estimate it.`;
  }

  function freeze(): void {
    if (workspace.chart) call('chart:freeze', { chartId: workspace.chart.id }).catch(report);
  }
</script>

{#if hasStages}
  <CheckField label="Enter values stage by stage" value={byStage} onchange={setByStage} />
{/if}
{#if byStage && hasStages && stage}
  <SelectField
    label="Stage"
    value={keyText(stage.key)}
    {options}
    onchange={(key) => void (pickedKey = key)}
  />
{/if}
{#key hasStages && byStage && stage && keyText(stage.key)}
  {#each fields as { key, label } (key)}
    <OptionalNumberField
      {label}
      value={shownValue(key)}
      placeholder={summary ? `Estimated: ${summary[key]}` : 'Estimated'}
      hint={hintFor(key)}
      onchange={(value) => enter(key, value)}
    />
  {/each}
{/key}
{#if analysis && couldSelfStart(analysis)}
  <p class="hint">Too few results for a baseline yet? <OfferButton offer={SELF_STARTING_OFFER} /></p>
{/if}
{#if estimates}
  <button onclick={freeze} title="New results will then no longer change them">
    Fix the estimates as values
  </button>
{/if}
