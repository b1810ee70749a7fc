<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Need } from '@shared/results/needs';
  import { NEED_NAMES, NEED_TONES } from '@shared/wording/needs';

  const ICONS = { signal: TriangleAlert, caution: CircleAlert, good: CircleCheck };

  const { status }: { status: { need: Need } } = $props();
  const tone = $derived(NEED_TONES[status.need]);
  const Icon = $derived(ICONS[tone]);
</script>

<span style:color="var(--{tone})"><Icon size={13} />{NEED_NAMES[status.need]}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--small);
    white-space: nowrap;
  }
</style>
