<script lang="ts">
  import type { NamedSignal } from '@shared/results/answers';
  import { counted } from '@shared/phrases';
  import { call } from '../state/bridge';
  import FormDialog from '../ui/FormDialog.svelte';
  import FindingFields from './FindingFields.svelte';

  const { chartId, signals, onclose }: { chartId: string; signals: NamedSignal[]; onclose: () => void } =
    $props();
  let cause = $state('');
  let action = $state('');
</script>

<FormDialog
  title="Acknowledge {counted(signals.length, 'signal')}"
  verb="Acknowledge"
  width="520px"
  submit={() => call('chart:acknowledge', { chartId, signals, finding: { cause, action } })}
  {onclose}
>
  <FindingFields bind:cause bind:action />
</FormDialog>
