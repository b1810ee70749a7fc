<!-- One run's verdict, in words. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import OctagonX from '@lucide/svelte/icons/octagon-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { RunView } from '@shared/results/run-views';
  import { runDetails, runHeadline } from '@shared/wording/run-wording';

  const { run, hasRules }: { run: RunView; hasRules: boolean } = $props();
  const ICONS = { accept: CircleCheck, warn: TriangleAlert, reject: OctagonX };
  const isInDoubt = $derived(
    !hasRules || run.results.some(({ provisional, signalling }) => provisional || signalling.length > 0),
  );
  const look = $derived(run.verdict === 'accept' && isInDoubt ? 'warn' : run.verdict);
  const Icon = $derived(ICONS[look]);
</script>

<div class="banner {look}" role="status" aria-label="Verdict of the run">
  <Icon size={20} />
  <div class="grow">
    <h2>{runHeadline(run, hasRules)}</h2>
    <p class="muted">{runDetails(run).join(' ')}</p>
  </div>
</div>

<style>
  .banner {
    display: flex;
    gap: var(--space-2);
    color: var(--good);
  }

  .warn {
    color: var(--caution);
  }

  .reject {
    color: var(--signal);
  }

  h2 {
    color: var(--text);
  }
</style>
