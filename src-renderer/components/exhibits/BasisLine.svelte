<!-- @component Says, above a view's figures, what they are. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { basesOf, type Exhibit } from '$contract/exhibits/exhibit';
  import { combinedBasis, hypotheticalNames, recordLabel } from '$display/record-labels';

  /** `period` says the currency and the days in place of the last date alone. */
  const { exhibits, period }: { exhibits: readonly Exhibit[]; period?: string } = $props();
  const basis = $derived(combinedBasis(basesOf(exhibits)));
</script>

{#if basis}
  <p class="row muted" aria-label="What these figures are" role="note">
    <strong class:hypothetical={hypotheticalNames(basis).length > 0}>{recordLabel(basis)}</strong>
    <span>{period ?? `${basis.currency ? `In ${basis.currency}, to` : 'To'} ${dateLabel(basis.lastDate)}`}</span>
  </p>
{/if}

<style>
  strong {
    padding: 1px 8px;
    border: 1px solid currentColor;
    border-radius: 10px;
    font-size: 12px;
  }

  .hypothetical {
    color: var(--warning);
  }
</style>
