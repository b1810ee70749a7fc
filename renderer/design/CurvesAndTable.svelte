<!-- Curves with their figures beside them, or under them where there is no room. -->
<script lang="ts">
  import type { Curves } from '@shared/scene/study-curves';
  import type { WordedTable } from '@shared/wording/study-tables';
  import CurvesFigure from './CurvesFigure.svelte';
  import FigureTable from './FigureTable.svelte';

  const { label, curves, table }: { label: string; curves: Curves; table: WordedTable } = $props();
</script>

<div class="pair">
  <CurvesFigure {curves} />
  <div><FigureTable {label} {table} /></div>
</div>

<style>
  .pair {
    display: flex;
    flex: 1 0 auto;
    flex-wrap: wrap;
    gap: var(--space-4);
  }
</style>
