<script lang="ts">
  import { capitalised, listed } from '$contract/basics/wording';
  import type { CheckName, Finding } from '$contract/data/findings';
  import type { DatasetDetail } from '$contract/library/entries';
  import type { Live } from '../../state/live.svelte';
  import { exclude, exclusionLabel, putBack } from './adjusting';
  import BusyButton from '../../components/BusyButton.svelte';
  import ProblemView from '../../components/ProblemView.svelte';

  const { detail, findings }: { detail: DatasetDetail; findings: Live<Finding[]> } = $props();

  const TITLES: Record<CheckName, string> = {
    survivorship: 'Survivorship',
    dividends: 'Prices without dividends',
    spike: 'Spikes that reverse',
    jump: 'Extreme jumps',
    split: 'Likely splits',
    duplicate: 'Duplicate series',
    stale: 'Stale prices',
    gap: 'Gaps',
  };
  const PAGE = 8;
  const shownCounts = $state<Partial<Record<CheckName, number>>>({});
  const groups = $derived([...Map.groupBy(findings.value ?? [], ({ check }) => check)]);
</script>

{#if detail.adjustments.exclusions.length > 0}
  <section class="card" aria-label="Excluded by you">
    <h2>Excluded by you</h2>
    <ul>
      {#each detail.adjustments.exclusions as exclusion (exclusion)}
        <li class="row">
          <p class="grow">{capitalised(exclusionLabel(exclusion))}</p>
          <BusyButton work={() => putBack(detail, exclusion)}>Put back</BusyButton>
        </li>
      {/each}
    </ul>
  </section>
{/if}
{#if findings.problem}
  <ProblemView problem={findings.problem} />
{:else if !findings.value}
  <p class="muted">Checking…</p>
{:else if groups.length === 0}
  <p class="card">The checks found no spike, split, stale price, gap or duplicate.</p>
{:else}
  <p class="muted">These are suspicions, and some will be real market moves. Nothing changes unless you exclude it.</p>
{/if}
{#each groups as [check, all] (check)}
  {@const count = shownCounts[check] ?? PAGE}
  <section class="card" aria-label={TITLES[check]}>
    <h2>{TITLES[check]} <span class="badge">{all.length}</span></h2>
    <ul>
      {#each all.slice(0, count) as finding (finding)}
        {@const { series, message, exclusion } = finding}
        <li class="row">
          <p class="grow">
            {#if series.length > 0}<strong>{listed(series, 4)}</strong>{/if}
            {message}
          </p>
          {#if exclusion}
            <span title="Exclude {exclusionLabel(exclusion)}">
              <BusyButton work={() => exclude(detail, exclusion)}>Exclude</BusyButton>
            </span>
          {/if}
        </li>
      {/each}
    </ul>
    {#if all.length > count}
      <button class="quiet" onclick={() => (shownCounts[check] = count + 10 * PAGE)}>Show more</button>
    {/if}
  </section>
{/each}

<style>
  li {
    gap: 16px;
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
