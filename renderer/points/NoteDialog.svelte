<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { Chart } from '@shared/schema/project';
  import { rowIdOf } from '@shared/results/points';
  import { byPoint } from '@shared/results/signals';
  import { call } from '../state/bridge';
  import FormDialog from '../ui/FormDialog.svelte';
  import TextField from '../ui/TextField.svelte';

  const {
    analysis,
    chart,
    index,
    onclose,
  }: { analysis: Analysis; chart: Chart; index: number; onclose: () => void } = $props();
  const note = $derived(byPoint(analysis, chart.notes).get(index)?.[0]);
  const row = $derived(note?.row ?? rowIdOf(analysis.points, index));
  let text = $derived(note?.text ?? '');
</script>

<FormDialog
  title="Note on subgroup {analysis.points.subgroup[index]}"
  verb="Save note"
  submit={() => call('chart:note', { chartId: chart.id, noteId: note?.id, row, text })}
  {onclose}
>
  <TextField label="Note" value={text} onchange={(typed) => void (text = typed)} />
</FormDialog>
