<script lang="ts">
  import { onMount } from 'svelte';
  import { on } from 'svelte/events';
  import type { HelpPage } from './help-page';

  interface Props {
    page: HelpPage;
    anchor: string | undefined;
    onfollow: (place: string) => void;
  }

  const { page, anchor, onfollow }: Props = $props();
  let article: HTMLElement;

  /** Brings the heading that was asked for to the top. */
  export async function reveal({ focus }: { focus: boolean }): Promise<void> {
    // A picture has no height until it has loaded.
    await Promise.allSettled([...article.querySelectorAll('img')].map((picture) => picture.decode()));
    const headings = [...(article?.querySelectorAll<HTMLElement>('[data-anchor]') ?? [])];
    const heading = headings.find(({ dataset }) => dataset.anchor === anchor) ?? headings.at(0);
    heading?.scrollIntoView();
    if (focus) heading?.focus();
  }

  function follow(event: MouseEvent): void {
    const place = (event.target as Element).closest('a')?.dataset.place;
    if (!place) return;
    event.preventDefault();
    onfollow(place);
  }

  onMount(() => {
    void reveal({ focus: false });
    return on(article, 'click', follow);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<article bind:this={article} tabindex="0" aria-label={page.title}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- Our own manual, built into the app. -->
  {@html page.html}
</article>

<style>
  article {
    flex: 1;
    min-width: 0;
    padding: 0 var(--space-4) var(--space-5) var(--space-5);
    overflow: auto;
    border-left: 1px solid var(--border);
    font-size: 14px;
    font-variant-numeric: normal;
    line-height: 1.55;
  }

  article :global {
    [data-anchor] {
      margin: var(--space-5) 0 var(--space-2);
      outline: none;
      font-weight: 600;
    }

    h3[data-anchor] {
      margin-top: 0;
      font-size: 22px;
    }

    h4 {
      font-size: 16px;
    }

    h5,
    h6 {
      font-size: inherit;
    }

    :is(p, ul, ol, pre, table) {
      margin: 0 0 var(--space-3);
    }

    a {
      color: var(--accent);
    }

    img {
      max-width: 100%;
      border: 1px solid var(--border);
    }

    code,
    pre {
      border-radius: var(--radius);
      background: var(--panel);
      font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace;
      font-size: 12.5px;
    }

    :not(pre) > code {
      padding: 1px 4px;
    }

    pre {
      padding: var(--space-2) var(--space-3);
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }

    table {
      border-collapse: collapse;
      font-size: 13px;
    }

    :is(th, td) {
      padding: var(--space-1) var(--space-3) var(--space-1) 0;
      border-bottom: 1px solid var(--border);
      vertical-align: top;
    }

    th {
      white-space: nowrap;
    }

    th:not([align]) {
      text-align: left;
    }

    blockquote {
      margin: 0;
      padding-left: var(--space-3);
      border-left: 3px solid var(--border);
    }
  }
</style>
