<!-- @component The findings of one kind, each with its repairs, and the same repairs for all of them. -->
<script lang="ts">
  import { listed } from '$contract/basics/wording';
  import type { Repair } from '$contract/data/adjustments';
  import type { Finding } from '$contract/data/findings';
  import type { DatasetDetail } from '$contract/library/entries';
  import { exclusionLabel, factorLabel } from '$display/adjustment-labels';
  import { repair } from '../../state/repairing';
  import { exclude } from './adjusting';
  import BusyButton from '../../components/BusyButton.svelte';

  const {
    detail,
    title,
    advice,
    findings,
  }: { detail: DatasetDetail; title: string; advice?: string; findings: Finding[] } = $props();

  const PAGE = 8;
  let shownCount = $state(PAGE);
  const moves = $derived(findings.filter(({ check, dates }) => dates && check !== 'zero'));
  const splits = $derived(moves.filter(({ factor }) => factor));

  function settle(chosen: Finding[], action: Repair['action']): Promise<void> {
    const repairs = chosen.flatMap(({ series, dates = [] }) =>
      dates.map((date) => ({ series: series[0], date, action })),
    );
    return repair(detail.id, repairs);
  }
</script>

<section class="card" aria-label={title}>
  <div class="row wrap">
    <h2 class="grow">{title} <span class="badge" class:warning={findings[0].isGrave}>{findings.length}</span></h2>
    {#if splits.length > 1}<BusyButton work={() => settle(splits, 'repair')}>
        Rescale all {splits.length}
      </BusyButton>{/if}
    {#if moves.length > Math.max(1, splits.length)}
      <span title="Rescales splits and changes of unit, and excludes the rest">
        <BusyButton work={() => settle(moves, 'repair')}>Repair all {moves.length}</BusyButton>
      </span>
    {/if}
  </div>
  {#if advice}<p class="muted">{advice}</p>{/if}
  <ul>
    {#each findings.slice(0, shownCount) as finding (finding)}
      {@const { check, series, message, exclusion, dates, factor } = finding}
      <li class="row">
        <p class="grow">
          {#if series.length > 0}<strong>{listed(series, 4)}</strong>{/if}
          {message}
        </p>
        {#if factor}
          <span title="Earlier prices are {factorLabel(factor)}, and the day's own return is kept">
            <BusyButton work={() => settle([finding], 'repair')}>Rescale</BusyButton>
          </span>
        {/if}
        {#if exclusion}
          <span title="Exclude {exclusionLabel(exclusion)}">
            <BusyButton work={() => (dates && !factor ? settle([finding], 'repair') : exclude(detail, exclusion))}>
              Exclude
            </BusyButton>
          </span>
        {/if}
        {#if dates}
          <span title="It really happened, and stays in every result">
            <BusyButton work={() => settle([finding], 'confirm')}>
              {check === 'zero' ? 'Call it a total loss' : 'Confirm'}
            </BusyButton>
          </span>
        {/if}
      </li>
    {/each}
  </ul>
  {#if findings.length > shownCount}
    <button class="quiet" onclick={() => (shownCount += 10 * PAGE)}>Show more</button>
  {/if}
</section>

<style>
  li {
    padding-block: 6px;
  }

  li + li {
    border-top: 1px solid var(--rule);
  }

  strong {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
