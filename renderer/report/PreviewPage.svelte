<!-- One sheet. It holds pixels only while it is near the view, so a long report costs no more than a short one. -->
<script lang="ts">
  import type { Pages } from './pdf-pages';

  const { pages, number, width }: { pages: Pages; number: number; width: number } = $props();
  let isNear = $state(false);
  let isDrawn = $state(false);

  function watch(sheet: HTMLElement): () => void {
    const options = { root: sheet.parentElement, rootMargin: '600px' };
    const observer = new IntersectionObserver(
      (entries) => (isNear = entries[entries.length - 1].isIntersecting),
      options,
    );
    observer.observe(sheet);
    return () => observer.disconnect();
  }

  /** Drawn out of sight, so that the old page stays until the new one is whole. */
  async function drawn({ pdf }: Pages, pixelsWide: number): Promise<HTMLCanvasElement> {
    const page = await pdf.getPage(number);
    const viewport = page.getViewport({ scale: pixelsWide / page.getViewport({ scale: 1 }).width });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: viewport.width,
      height: viewport.height,
    });
    await page.render({ canvasContext: canvas.getContext('2d') as CanvasRenderingContext2D, viewport })
      .promise;
    return canvas;
  }

  function paint(canvas: HTMLCanvasElement): () => void {
    let current = true;
    drawn(pages, Math.round(width * Math.max(2, devicePixelRatio))).then(
      (fresh) => {
        if (!current) return;
        [canvas.width, canvas.height] = [fresh.width, fresh.height];
        canvas.getContext('2d')?.drawImage(fresh, 0, 0);
        isDrawn = true;
      },
      (error: unknown) => {
        // Drawing is cut short when a newer report replaces this one.
        if (current) throw error;
      },
    );
    return () => (current = isDrawn = false);
  }
</script>

<div
  {@attach watch}
  role="img"
  aria-label="Page {number} of {pages.pdf.numPages}"
  aria-busy={!isDrawn}
  style:width="{width}px"
  style:aspect-ratio={pages.shape}
>
  {#if isNear}<canvas {@attach paint}></canvas>{/if}
</div>

<style>
  div {
    position: relative;
    margin: var(--space-4) auto;
    background: #fff;
    box-shadow: 0 1px 5px #0005;
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
