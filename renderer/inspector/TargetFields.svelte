<script lang="ts">
  import { stageSummaries } from '@shared/wording/stage-summary';
  import { report } from '../state/notices.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { editSettings } from '../scheme/edit';
  import type { SectionProps } from './section-props';

  type Values = (number | null)[];

  const { settings, analysis }: SectionProps = $props();
  const FIELDS = [
    { key: 'target', label: 'Target' },
    { key: 'sigma', label: 'Sigma' },
  ] as const;
  const listed = $derived(Math.max(settings.estimation.target.length, settings.estimation.sigma.length));
  const perStage = $derived(listed > 1);
  const summaries = $derived(analysis ? stageSummaries(analysis) : []);
  const count = $derived(perStage ? listed : summaries.length);
  const stages = $derived(
    Array.from({ length: count }, (_, value) => ({
      value,
      label: summaries.length === count ? summaries[value].name : `Stage ${value + 1}`,
    })),
  );
  let picked = $state(Infinity);
  /** The last stage, which is the one in force, until another is picked. */
  const stage = $derived(Math.min(picked, count - 1));
  const summary = $derived(summaries.length === count && (perStage || count === 1) ? summaries[stage] : null);
  const estimates = $derived(
    analysis?.stages.some(
      (each) => each.targetOrigin.from !== 'entered' || each.sigmaOrigin.from !== 'entered',
    ),
  );

  const valueIn = (values: Values, place: number): number | null =>
    values[values.length > 1 ? place : 0] ?? null;
  const forEachStage = (values: Values): Values => stages.map(({ value }) => valueIn(values, value));
  const forAll = (value: number | null): Values => (value === null ? [] : [value]);

  function enter(key: 'target' | 'sigma', value: number | null): Promise<string | undefined> {
    const place = stage;
    return editSettings(`Change the ${key}${perStage ? ` of stage ${place + 1}` : ''}`, ({ estimation }) => {
      estimation[key] = perStage ? forEachStage(estimation[key]).with(place, value) : forAll(value);
    });
  }

  function setPerStage(on: boolean): Promise<string | undefined> {
    return editSettings('Change the values of the stages', ({ estimation }) => {
      for (const { key } of FIELDS) {
        estimation[key] = on ? forEachStage(estimation[key]) : forAll(valueIn(estimation[key], stage));
      }
    });
  }

  async function freeze(): Promise<void> {
    const values = analysis?.stages ?? [];
    report(
      await editSettings('Fix the estimates', ({ estimation }) => {
        for (const { key } of FIELDS) estimation[key] = values.map((each) => each[key]);
      }),
    );
  }
</script>

{#if count > 1}
  <CheckField label="Enter values stage by stage" value={perStage} onchange={setPerStage} />
{/if}
{#if perStage}
  <SelectField label="Stage" value={stage} options={stages} onchange={(place) => void (picked = place)} />
{/if}
{#key perStage && stage}
  {#each FIELDS as { key, label } (key)}
    {@const value = valueIn(settings.estimation[key], stage)}
    {@const meaning = key === 'sigma' ? 'The standard deviation of one result. ' : ''}
    <OptionalNumberField
      {label}
      {value}
      placeholder={summary ? `Estimated: ${summary[key]}` : 'Estimated'}
      hint={value === null
        ? summary
          ? `${summary[`${key}Origin`]}.`
          : undefined
        : `${meaning}Empty the box to estimate it.`}
      onchange={(entered) => enter(key, entered)}
    />
  {/each}
{/key}
{#if estimates}
  <button onclick={freeze} title="New results will then no longer change them">
    Fix the estimates as values
  </button>
{/if}
