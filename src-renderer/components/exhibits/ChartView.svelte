<script lang="ts">
  import { Chart } from 'chart.js';
  import { onDestroy } from 'svelte';
  import { dateLabel } from '$contract/basics/calendar';
  import type { Drawing } from '$contract/exhibits/exhibit';
  import { chartConfig } from '$display/charts/config';
  import { legendOf } from '$display/charts/legend';
  import { zoomedChart, type DayRange } from '$display/charts/zoom';
  import { chartTheme, colourOf } from '../../state/theme.svelte';
  import { pointedAt, type Pointed } from './pointing';
  import { getFundActions, getPointPicker } from './context';
  import ExhibitCard from './ExhibitCard.svelte';
  import FundLink from './FundLink.svelte';
  import ZoomButtons from './ZoomButtons.svelte';

  const { exhibit }: { exhibit: Drawing } = $props();
  const SHORTEST_DRAG = 12;
  const funds = getFundActions();
  const pickPoint = getPointPicker();
  let canvas: HTMLCanvasElement;
  let chart: Chart | undefined;
  let pointed = $state.raw<Pointed | null>(null);
  let width = $state(0);
  let isNearView = $state(false);
  let range = $state.raw<DayRange | null>(null);
  /** From where to where the pointer has been dragged, in pixels. */
  let dragged = $state.raw<[number, number] | null>(null);
  const shown = $derived(exhibit.type === 'chart' && range ? zoomedChart(exhibit, range) : exhibit);

  const canPick = $derived(pickPoint !== undefined && pointed?.picked !== undefined);

  function click(): void {
    if (pointed?.fund !== undefined) funds?.toggle(pointed.fund);
    else if (pointed?.picked !== undefined) pickPoint?.(pointed.picked);
  }

  function startDrag({ offsetX, pointerId }: PointerEvent): void {
    if (exhibit.type !== 'chart') return;
    canvas.setPointerCapture(pointerId);
    dragged = [offsetX, offsetX];
  }

  function move(event: PointerEvent): void {
    dragged &&= [dragged[0], Math.max(0, Math.min(width, event.offsetX))];
    pointed = chart?.canvas ? pointedAt(shown, chart, event) : null;
  }

  function endDrag(): void {
    const [first, last] = (dragged ?? []).map((x) => chart?.scales.x.getValueForPixel(x) ?? NaN).sort((a, b) => a - b);
    if (dragged && Math.abs(dragged[1] - dragged[0]) >= SHORTEST_DRAG) range = { first, last };
    dragged = null;
  }

  // Only visible charts are drawn, so that the first chart can keep up with a slider.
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
    const config = chartConfig(shown, { theme: chartTheme(), fontSize: 11, lineWidth: 1.6 });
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
  {#snippet tools()}{#if exhibit.type === 'chart'}<ZoomButtons {exhibit} bind:range />{/if}{/snippet}
  <ul class="row wrap">
    {#each legendOf(exhibit) as { name, colour, shape }, index (index)}
      <li class="row">
        <span class="swatch {shape}" style:background={colourOf(colour)}></span><FundLink
          text={name}
          fund={funds?.isShortlisted(name) ? name : undefined}
        />
      </li>
    {/each}
    {#if shown !== exhibit && shown.type === 'chart'}
      <li class="muted">
        Zoomed to {dateLabel(shown.dates[0])} – {dateLabel(shown.dates[shown.dates.length - 1])}, with the values of the
        whole period
      </li>
    {/if}
  </ul>
  <div
    bind:clientWidth={width}
    class="plot {exhibit.width}"
    role="img"
    aria-label="{exhibit.title}. {exhibit.subtitle}"
  >
    <canvas
      bind:this={canvas}
      onpointerdown={startDrag}
      onpointermove={move}
      onpointerup={endDrag}
      onpointercancel={() => (dragged = null)}
      style:cursor={(funds && pointed?.fund !== undefined) || canPick ? 'pointer' : null}
      onclick={click}
      onpointerleave={() => (pointed = null)}
      ondblclick={() => (range = null)}
    ></canvas>
    {#if dragged}
      <div
        class="dragged"
        style:left="{Math.min(...dragged)}px"
        style:width="{Math.abs(dragged[1] - dragged[0])}px"
      ></div>
    {/if}
    {#if pointed}
      <div class="cursor" class:turned={pointed.x > width / 2} style:left="{pointed.x}px">
        <div class="card">
          <strong>{pointed.heading}</strong>
          {#each pointed.lines as { colour, text }, index (index)}
            <p class="row">
              <span class="swatch" style:background={colourOf(colour)}></span><span class="number grow">{text}</span>
            </p>
          {/each}
          {#if canPick}<p class="muted">Click to take this mix</p>{/if}
          {#if funds && pointed.fund !== undefined}
            <p class="muted">
              Click to {funds.isShortlisted(pointed.fund) ? 'take it off' : 'put it on'} the shortlist
            </p>
          {/if}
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

  .dragged {
    position: absolute;
    inset-block: 0 22px;
    background: var(--accent);
    opacity: 0.14;
    pointer-events: none;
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
