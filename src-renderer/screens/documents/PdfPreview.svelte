<!-- @component The PDF itself, page by page. -->
<script lang="ts">
  import type { PDFDocumentProxy } from 'pdfjs-dist';
  import { openPdf } from '../../host/open-pdf';
  import { act } from '../../state/notices.svelte';

  const { base64 }: { base64: string } = $props();
  const PIXELS_PER_POINT = 1.3;
  let pdf = $state.raw<PDFDocumentProxy | null>(null);

  $effect(() => {
    const opening = openPdf(base64);
    let isCurrent = true;
    void act(async () => {
      const opened = await opening;
      if (isCurrent) pdf = opened;
      else await opened.loadingTask.destroy();
    });
    return () => void (isCurrent = false);
  });

  $effect(() => {
    const shown = pdf;
    return () => void shown?.loadingTask.destroy();
  });

  /** A page is drawn when it comes into view. One that is replaced in the meantime is simply not finished. */
  function drawing(from: PDFDocumentProxy, number: number): (canvas: HTMLCanvasElement) => () => void {
    const draw = async (canvas: HTMLCanvasElement): Promise<void> => {
      const page = await from.getPage(number);
      const viewport = page.getViewport({ scale: PIXELS_PER_POINT * Math.max(1.5, devicePixelRatio) });
      Object.assign(canvas, { width: viewport.width, height: viewport.height });
      await page.render({ canvas, viewport }).promise;
    };
    return (canvas) => {
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        draw(canvas).catch(() => {});
      });
      observer.observe(canvas);
      return () => observer.disconnect();
    };
  }
</script>

<div class="stack" aria-busy={!pdf}>
  {#if pdf}
    {#each { length: pdf.numPages }, place (place)}
      <div role="img" aria-label="Page {place + 1}">
        <canvas width="595" height="842" {@attach drawing(pdf, place + 1)}></canvas>
      </div>
    {/each}
  {/if}
</div>

<style>
  canvas {
    display: block;
    width: min(100%, 780px);
    margin-inline: auto;
    background: #fff;
    box-shadow: 0 1px 6px #0003;
  }
</style>
