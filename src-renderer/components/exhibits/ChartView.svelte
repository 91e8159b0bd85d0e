<script lang="ts">
  import { Chart } from 'chart.js';
  import { onDestroy } from 'svelte';
  import type { Drawing } from '$contract/exhibits/exhibit';
  import { chartConfig } from '$display/charts/config';
  import { legendOf } from '$display/charts/legend';
  import { chartTheme, colourOf } from '../../state/theme.svelte';
  import { pointedAt, type Pointed } from './pointing';
  import ExhibitCard from './ExhibitCard.svelte';

  const { exhibit }: { exhibit: Drawing } = $props();
  let canvas: HTMLCanvasElement;
  let chart: Chart | undefined;
  let pointed = $state.raw<Pointed | null>(null);
  let width = $state(0);
  let isNearView = $state(false);

  // Drawing only what can be seen lets the first chart follow a slider.
  $effect(() => {
    const observer = new IntersectionObserver((entries) => (isNearView = entries[entries.length - 1].isIntersecting));
    observer.observe(canvas);
    return () => observer.disconnect();
  });

  function discard(): void {
    chart?.destroy();
    chart = undefined;
  }

  // Changing a chart takes less time than making another.
  $effect(() => {
    if (!isNearView) return discard();
    const config = chartConfig(exhibit, { theme: chartTheme(), fontSize: 11, lineWidth: 1.6 });
    pointed = null;
    // Plug-ins hold on to their exhibit, and cannot be replaced.
    if (chart && exhibit.type === 'chart' && !chart.config.plugins?.length && !config.plugins?.length) {
      Object.assign(chart, { data: config.data, options: config.options }).update();
    } else {
      discard();
      chart = new Chart(canvas, config) as Chart;
    }
  });
  onDestroy(discard);
</script>

<ExhibitCard {exhibit}>
  <ul class="row wrap">
    {#each legendOf(exhibit) as { name, colour, shape }, index (index)}
      <li class="row"><span class="swatch {shape}" style:background={colourOf(colour)}></span>{name}</li>
    {/each}
  </ul>
  <div
    bind:clientWidth={width}
    class="plot {exhibit.width}"
    role="img"
    aria-label="{exhibit.title}. {exhibit.subtitle}"
  >
    <canvas
      bind:this={canvas}
      onpointermove={(event) => (pointed = chart?.canvas ? pointedAt(exhibit, chart, event) : null)}
      onpointerleave={() => (pointed = null)}
    ></canvas>
    {#if pointed}
      <div class="cursor" class:turned={pointed.x > width / 2} style:left="{pointed.x}px">
        <div class="card">
          <strong>{pointed.heading}</strong>
          {#each pointed.lines as { colour, text }, index (index)}
            <p class="row">
              <span class="swatch" style:background={colourOf(colour)}></span><span class="number grow">{text}</span>
            </p>
          {/each}
        </div>
      </div>
    {/if}
  </div>
</ExhibitCard>

<style>
  ul {
    gap: 2px 16px;
    font-size: 12px;
  }

  .plot {
    position: relative;
    height: clamp(230px, 30vh, 340px);
  }

  .half {
    height: 190px;
  }

  .cursor {
    position: absolute;
    inset-block: 0 22px;
    border-left: 1px solid var(--edge);
    pointer-events: none;
  }

  .cursor .card {
    position: absolute;
    left: 8px;
    width: max-content;
    padding: 5px 9px;
    font-size: 12px;
  }

  .turned .card {
    right: 8px;
    left: auto;
  }

  .swatch.dot,
  .swatch.block,
  .swatch.shade {
    width: 9px;
    height: 9px;
  }

  .swatch.dot {
    border-radius: 50%;
  }

  .swatch.shade {
    opacity: 0.5;
  }
</style>
