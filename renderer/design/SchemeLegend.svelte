<!-- Which line and letter is which scheme, and what each risks at start-up. -->
<script lang="ts">
  import { schemeName } from '@shared/wording/run-length-wording';
  import type { SchemeResults } from '@shared/results/run-lengths';
  import { swatchSvg } from '@shared/scene/study-curves';
  import { earlyAlarmHeading, earlyAlarmText, letterOf } from '@shared/wording/study-tables';

  interface Props {
    results: SchemeResults[];
    firstSamples: number;
    /** In place of letters. */
    names?: string[];
  }

  const { results, firstSamples, names }: Props = $props();
</script>

<table aria-label="Schemes">
  <thead>
    <tr class="hint">
      <th scope="col">Scheme</th>
      <th scope="col">{earlyAlarmHeading(firstSamples)}</th>
    </tr>
  </thead>
  <tbody>
    {#each results as result, place (place)}
      <tr>
        <td>
          <!-- eslint-disable-next-line svelte/no-at-html-tags -- a fixed drawing -->
          {@html swatchSvg(place)}
          <strong>{names?.[place] ?? letterOf(place)}</strong>
          {schemeName(result.scheme)}
        </td>
        <td>{earlyAlarmText(result)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    align-self: start;
    border-spacing: 0;
  }

  th {
    text-align: left;
  }

  strong {
    margin: 0 var(--space-1);
  }

  :is(th, td):last-child {
    padding-left: var(--space-5);
    text-align: right;
  }
</style>
