<!-- An analyte's levels on one time axis, each in σ from its own target, under the verdict of each run. -->
<script lang="ts">
  import type { RunsPage } from '@shared/results/run-views';
  import { runDetails, runHeadline } from '@shared/wording/run-wording';
  import { AXIS, HEADING, LEFT, linePath, REACH, RIGHT, StackLayout, STRIP } from './stack-layout';

  interface Props {
    page: RunsPage;
    picked: number | null;
    onpick: (run: number) => void;
  }

  const { page, picked, onpick }: Props = $props();
  const ZONES = [-3, -2, -1, 0, 1, 2, 3];
  const LEAST_PANEL = 96;
  let width = $state(0);
  let room = $state(0);
  const height = $derived(Math.max(room, STRIP + AXIS + LEAST_PANEL * page.levels.length));
  const layout = $derived(new StackLayout(page.runs, page.levels.length, width, height));
  const zoneName = (z: number): string => (z === 0 ? 'Target' : `${z < 0 ? '−' : '+'}${Math.abs(z)} σ`);
</script>

<div bind:clientWidth={width} bind:clientHeight={room}>
  <svg {width} {height} role="img" aria-label="The levels of {page.name}, run by run">
    {#if page.hasRules}<text x={LEFT - 8} y={STRIP / 2} class="left">Verdict</text>{/if}
    {#each page.runs as run, place (run.run)}
      {@const x = layout.x(place)}
      <!-- The table of runs does the same from the keyboard. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
      <g class="run {run.verdict}" class:picked={run.run === picked} onclick={() => onpick(run.run)}>
        <title>{[runHeadline(run, page.hasRules), ...runDetails(run)].join('\n')}</title>
        <rect x={x - layout.step / 2} y="1" width={layout.step} height={height - AXIS} />
        {#if run.verdict === 'reject'}
          <path class="mark" d="M{x - 4} 8l8 8m0 -8l-8 8" />
        {:else if run.verdict === 'warn'}
          <path class="mark" d="M{x} 8l4 8h-8z" />
        {:else if page.hasRules}
          <path class="mark" d="M{x - 3} 12l2 2l4 -4" />
        {/if}
      </g>
    {/each}
    {#each page.levels as name, level (level)}
      {@const dots = layout.dots(level)}
      {@const top = layout.y(level, REACH)}
      <g class="level">
        <text x="16" y={top - HEADING / 2 + 3} class="name">{name}</text>
        {#each ZONES as z (z)}
          {@const y = layout.y(level, z)}
          <line x1={LEFT} x2={width - RIGHT} y1={y} y2={y} class="zone zone-{Math.abs(z)}" />
          {#if layout.panelHeight > 130 || z % 2 === 0}
            <text x={LEFT - 8} {y} class="left">{zoneName(z)}</text>
          {/if}
        {/each}
        <path d={linePath(dots)} class="series" />
        {#each dots as { x, y, result }, place (place)}
          {#if result.startsStage && result !== dots[place - 1]?.result}
            {@const edge = x - layout.step / 2}
            <line x1={edge} x2={edge} y1={top - 12} y2={layout.y(level, -REACH)} class="stage" />
            <text x={edge + (edge > width - 120 ? -4 : 4)} y={top - 6} class:left={edge > width - 120}>
              {result.stage}
            </text>
          {/if}
          <circle cx={x} cy={y} r={result.verdict === 'accept' ? 2.5 : 4} class={result.verdict} />
        {/each}
      </g>
    {/each}
    {#each layout.ticks() as { x, text } (x)}
      <line x1={x} x2={x} y1={height - AXIS} y2={height - AXIS + 4} class="zone zone-0" />
      {#if x < width - 28}<text {x} y={height - 9} text-anchor="middle">{text}</text>{/if}
    {/each}
  </svg>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }

  svg {
    display: block;
  }

  text {
    fill: var(--muted);
    font-size: 11px;
    dominant-baseline: central;
  }

  .left {
    text-anchor: end;
  }

  .name {
    fill: var(--text);
    font-size: 13px;
    font-weight: 600;
  }

  .level {
    pointer-events: none;
  }

  .accept {
    color: var(--good);
  }

  .warn {
    color: var(--caution);
  }

  .reject {
    color: var(--signal);
  }

  rect {
    fill: transparent;
    cursor: pointer;
  }

  .run:hover rect {
    fill: var(--hover);
  }

  .run.reject rect {
    fill: var(--signal-soft);
  }

  .run.picked rect {
    stroke: var(--accent);
  }

  .mark {
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
  }

  .zone {
    stroke: var(--border);
  }

  .zone-0,
  .stage {
    stroke: var(--control-border);
  }

  .zone-2 {
    stroke: var(--control-border);
    stroke-dasharray: 2 4;
  }

  .zone-3 {
    stroke: var(--signal);
    stroke-dasharray: 6 4;
  }

  .series {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.25;
  }

  circle {
    fill: currentcolor;
  }

  circle.warn {
    fill: var(--surface);
    stroke: currentcolor;
    stroke-width: 2;
  }

  circle.accept {
    fill: var(--accent);
  }
</style>
