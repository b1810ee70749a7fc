<script lang="ts">
  import { KINDS } from '@shared/kinds/kinds';
  import type { Analysis } from '@shared/results/analysis';
  import type { Chart } from '@shared/schema/project';
  import { Answers } from '@shared/results/answers';
  import type { Signal } from '@shared/results/signals';
  import { indexOfRowId, rowIdOf } from '@shared/results/points';
  import { call } from '../state/bridge';
  import FormDialog from '../ui/FormDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import FindingFields from './FindingFields.svelte';

  const {
    analysis,
    chart,
    signal,
    onclose,
  }: { analysis: Analysis; chart: Chart; signal: Signal; onclose: () => void } = $props();
  const { subgroup } = $derived(analysis.points);
  const answers = $derived(new Answers(analysis, chart.acknowledgements));
  const earlier = $derived(answers.to(signal).at(-1));
  /** Where a chart or rule has joined a signal that was answered, the earlier answer stands and this one is added. */
  const corrected = $derived(answers.isOpen(signal) ? undefined : earlier);
  const answered = $derived(answers.isOpen(signal) ? answers.openAmong(signal.alarms) : signal.alarms);
  function isDuring(row: number): boolean {
    const index = indexOfRowId(analysis.points, row);
    return index >= signal.index && index <= signal.lastIndex;
  }
  const canRestart = $derived(signal.shift !== null && KINDS[analysis.panels[0].kind].shape === 'sums');

  let cause = $derived(earlier?.cause ?? '');
  let action = $derived(earlier?.action ?? '');
  // A restart ends the signal, so one that was set earlier lies on its last point.
  let restartAfter = $derived(chart.settings.restartAfterRows.some(isDuring) ? signal.lastIndex : null);
  const restarts = $derived([
    { value: null, label: 'Carry on' },
    ...[...new Set([signal.index, signal.lastIndex])].map((index) => ({
      value: index,
      label: `Restart after subgroup ${subgroup[index]}, the ${index === signal.index ? 'signal' : 'last beyond the limit'}`,
    })),
  ]);

  function submit(): Promise<void> {
    const others = chart.settings.restartAfterRows.filter((row) => !canRestart || !isDuring(row));
    return call('chart:acknowledge', {
      chartId: chart.id,
      signals: [corrected ?? answers.toBeAnswered(signal)],
      replaces: corrected?.id,
      finding: { cause, action },
      restartAfterRows:
        canRestart && restartAfter !== null ? [...others, rowIdOf(analysis.points, restartAfter)] : others,
    });
  }
</script>

<FormDialog
  title="Acknowledge the signal at subgroup {subgroup[signal.index]}"
  verb="Acknowledge"
  width="520px"
  {submit}
  {onclose}
>
  {#if analysis.panels.length > 1 || analysis.runs}
    <p class="muted">This answers: {answered.map(({ source }) => source).join(', ')}.</p>
  {/if}
  <FindingFields bind:cause bind:action />
  {#if canRestart}
    <SelectField
      label="The sums"
      hint="Restart them where the process was put right."
      options={restarts}
      value={restartAfter}
      onchange={(index) => void (restartAfter = index)}
    />
  {/if}
</FormDialog>
