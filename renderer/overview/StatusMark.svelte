<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { ChartStatus } from '@shared/ipc/project-view';
  import { counted } from '@shared/phrases';

  const { status }: { status: ChartStatus } = $props();
  const { Icon, colour, words } = $derived.by(() => {
    if (status.problem) return { Icon: CircleHelp, colour: 'caution', words: 'Cannot be drawn' };
    if (status.unacknowledged > 0) {
      return { Icon: TriangleAlert, colour: 'signal', words: counted(status.unacknowledged, 'open signal') };
    }
    if (status.signals > 0) return { Icon: ClipboardCheck, colour: 'muted', words: 'Acknowledged' };
    return { Icon: CircleCheck, colour: 'good', words: 'In control' };
  });
</script>

<span style:color="var(--{colour})"><Icon size={13} />{words}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--small);
    white-space: nowrap;
  }
</style>
