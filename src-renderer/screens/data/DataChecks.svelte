<script lang="ts">
  import type { CheckName, Finding } from '$contract/data/findings';
  import type { DatasetDetail } from '$contract/library/entries';
  import type { Live } from '../../state/live.svelte';
  import { repairsMade } from './adjusting';
  import BusyButton from '../../components/BusyButton.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import FindingGroup from './FindingGroup.svelte';

  const { detail, findings }: { detail: DatasetDetail; findings: Live<Finding[]> } = $props();

  const TITLES: Record<CheckName, string> = {
    grave: 'Grave moves',
    zero: 'Prices of zero',
    survivorship: 'Survivorship',
    dividends: 'Prices without dividends',
    spike: 'Spikes that reverse',
    jump: 'Extreme jumps',
    split: 'Likely splits',
    duplicate: 'Duplicate series',
    stale: 'Stale prices',
    gap: 'Gaps',
  };
  const GRAVE_ADVICE =
    'A rise of over 100% or a fall of over 50% can decide a result. Repair each one, or confirm that it happened.';
  const MOST_SHOWN_OPEN = 8;
  const groups = $derived([...Map.groupBy(findings.value ?? [], ({ check, isGrave }) => (isGrave ? 'grave' : check))]);
  const made = $derived(repairsMade(detail));
</script>

{#if made.length > 0}
  <section class="card" aria-label="Changed by you">
    <details open={made.length <= MOST_SHOWN_OPEN}>
      <summary><h2>Changed by you <span class="badge">{made.length}</span></h2></summary>
      <ul>
        {#each made as { label, putBack }, place (place)}
          <li class="row">
            <p class="grow">{label}</p>
            <BusyButton work={putBack}>Put back</BusyButton>
          </li>
        {/each}
      </ul>
    </details>
  </section>
{/if}
{#if findings.problem}
  <ProblemView problem={findings.problem} />
{:else if !findings.value}
  <p class="muted">Checking…</p>
{:else if groups.length === 0}
  <p class="card">The checks found no grave move, spike, split, stale price, gap or duplicate.</p>
{:else}
  <p class="muted">These are suspicions, and some will be real market moves. Nothing changes unless you say so.</p>
{/if}
{#each groups as [check, own] (check)}
  <FindingGroup {detail} title={TITLES[check]} advice={check === 'grave' ? GRAVE_ADVICE : undefined} findings={own} />
{/each}

<style>
  h2 {
    display: inline;
  }

  li {
    padding-block: 6px;
  }

  li + li {
    border-top: 1px solid var(--rule);
  }
</style>
