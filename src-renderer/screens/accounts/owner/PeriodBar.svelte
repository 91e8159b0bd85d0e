<script lang="ts">
  import { SPANS, type AccountPeriod, type Span } from '$contract/accounts/subject';
  import { shownOwner } from '../../../state/accounts.svelte';

  const LABELS: Record<Span, string> = {
    month: 'Month',
    quarter: 'Quarter',
    year: 'Year to date',
    '1y': '1 year',
    '3y': '3 years',
    '5y': '5 years',
    all: 'Since the start',
  };
  const { shown = shownOwner }: { shown?: { period: AccountPeriod } } = $props();
  const { period } = $derived(shown);
</script>

<div class="segments" role="group" aria-label="Period">
  {#each SPANS as span (span)}
    <button
      aria-current={!period.from && period.span === span}
      onclick={() => Object.assign(shown, { period: { span, to: period.to } })}
    >
      {LABELS[span]}
    </button>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
    justify-self: start;
  }
</style>
