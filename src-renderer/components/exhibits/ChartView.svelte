<script lang="ts">
  import { Chart } from 'chart.js';
  import { onDestroy } from 'svelte';
  import { dateLabel, parseIsoDay } from '$contract/calendar';
  import { chartConfig } from '$contract/chart-config';
  import type { ChartExhibit } from '$contract/exhibit';
  import { formatValue } from '$contract/format';
  import { chartTheme, colourOf } from '../../state/theme.svelte';
  import ExhibitCard from './ExhibitCard.svelte';

  const { exhibit }: { exhibit: ChartExhibit } = $props();
  let canvas: HTMLCanvasElement;
  let chart: Chart<'line', unknown> | undefined;
  let pointed = $state<{ index: number; x: number } | null>(null);
  const days = $derived(exhibit.dates.map(parseIsoDay));

  $effect(() => {
    const config = chartConfig(exhibit, { theme: chartTheme(), fontSize: 11, lineWidth: 1.6 });
    pointed = null;
    if (chart) Object.assign(chart, { data: config.data, options: config.options }).update();
    else chart = new Chart(canvas, config);
  });
  onDestroy(() => chart?.destroy());

  function onpointermove({ offsetX }: PointerEvent): void {
    const axis = chart?.scales.x;
    const day = axis?.getValueForPixel(offsetX);
    if (!axis || day === undefined) return;
    const index = days.reduce((best, each, at) => (Math.abs(each - day) < Math.abs(days[best] - day) ? at : best), 0);
    pointed = { index, x: axis.getPixelForValue(days[index]) };
  }
</script>

<ExhibitCard {exhibit}>
  <ul class="row wrap">
    {#each exhibit.series as { name, colour }, index (index)}
      <li class="row"><span class="swatch" style:background={colourOf(colour)}></span>{name}</li>
    {/each}
  </ul>
  <div class="plot {exhibit.width}" role="img" aria-label="{exhibit.title}. {exhibit.subtitle}">
    <canvas bind:this={canvas} {onpointermove} onpointerleave={() => (pointed = null)}></canvas>
    {#if pointed}
      <div class="cursor" class:turned={pointed.index > days.length / 2} style:left="{pointed.x}px">
        <div class="card">
          <strong>{dateLabel(exhibit.dates[pointed.index])}</strong>
          {#each exhibit.series as { colour, values }, index (index)}
            <p class="row">
              <span class="swatch" style:background={colourOf(colour)}></span>
              <span class="number grow">{formatValue(values[pointed.index], exhibit.unit)}</span>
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
</style>
