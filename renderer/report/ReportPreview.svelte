<!-- The PDF itself, so the pages shown are the pages printed. -->
<script lang="ts">
  import { messageOf } from '@shared/refusal';
  import { counted } from '@shared/phrases';
  import { onDestroy, tick, type Snippet } from 'svelte';
  import { call } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import type { Pages } from './pdf-pages';
  import PreviewPage from './PreviewPage.svelte';

  const TYPING_PAUSE_MS = 200;
  const WIDEST_PAGE = 1100;
  const GUTTERS = 32;

  /** `children` are the buttons above the pages. */
  const { chartId, children }: { chartId: string; children: Snippet } = $props();
  let pages = $state.raw<Pages>();
  let problem = $state<string>();
  let pending = $state(true);
  let wholePage = $state(false);
  let room = $state({ width: 0, height: 0 });
  /** One layout at a time; one that is out of date before its turn is never begun. */
  let layouts: Promise<unknown> | undefined;

  const width = $derived.by(() => {
    const fitsHeight = wholePage && pages ? (room.height - GUTTERS) * pages.shape : WIDEST_PAGE;
    return Math.max(100, Math.min(room.width - GUTTERS, fitsHeight));
  });

  async function layOut(): Promise<Pages> {
    const [data, { readPages }] = await Promise.all([
      call('report:preview', { chartId, period: workspace.period }),
      import('./pdf-pages'),
    ]);
    return readPages(data);
  }

  async function refresh(isCurrent: () => boolean): Promise<void> {
    if (!isCurrent()) return;
    const outcome = await layOut().catch(messageOf);
    const [fresh, refusal] = typeof outcome === 'string' ? [undefined, outcome] : [outcome, undefined];
    if (!isCurrent()) return fresh?.pdf.destroy();
    const old = pages;
    [pages, problem, pending] = [fresh, refusal, false];
    await tick();
    await old?.pdf.destroy();
  }

  $effect(() => {
    void [workspace.project, workspace.period, chartId];
    let current = true;
    pending = true;
    const start = (): unknown => (layouts = Promise.resolve(layouts).then(() => refresh(() => current)));
    const timer = setTimeout(start, layouts ? TYPING_PAUSE_MS : 0);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  });

  onDestroy(() => void pages?.pdf.destroy());
</script>

<div class="preview grow">
  <div class="tools row">
    {@render children()}
    <p class="muted" role="status">
      {pending ? 'Laying out…' : pages ? counted(pages.pdf.numPages, 'page') : ''}
    </p>
    <button aria-pressed={wholePage} onclick={() => (wholePage = !wholePage)}>Whole page</button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section
    aria-label="Print preview"
    tabindex="0"
    bind:clientWidth={room.width}
    bind:clientHeight={room.height}
  >
    {#if problem}<p class="advice" role="alert">{problem}</p>{/if}
    {#if pages}
      {#each { length: pages.pdf.numPages }, place}
        <PreviewPage {pages} number={place + 1} {width} />
      {/each}
    {/if}
  </section>
</div>

<style>
  .preview {
    display: flex;
    flex-direction: column;
  }

  .tools {
    flex-wrap: wrap;
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .tools p {
    min-width: 75px;
    margin-left: auto;
    text-align: right;
  }

  section {
    flex: 1;
    overflow: hidden scroll;
    background: var(--hover);
  }

  .advice {
    max-width: 520px;
    margin: var(--space-5) auto;
  }
</style>
