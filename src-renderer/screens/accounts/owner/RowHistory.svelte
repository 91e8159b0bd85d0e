<!-- @component Where a row came from, and each version that it has had, the newest first. -->
<script lang="ts">
  import type { BookedRow, RowVersion } from '$contract/accounts/booking';
  import { dateLabel } from '$contract/basics/calendar';
  import { timeLabel } from '../../../components/time-label';
  import { figureLabel, sourceLabel, typeLabel } from '../words';

  const { booked }: { booked: BookedRow } = $props();

  function summaryOf({
    isRemoved,
    date,
    type,
    instrument,
    units,
    price,
    amount,
    currency,
    fee,
    tax,
  }: RowVersion): string {
    if (isRemoved) return 'Taken out of the books';
    const what = [typeLabel(type), figureLabel(units), instrument, price && `at ${figureLabel(price, 2)}`];
    const costs = [fee && `fee ${figureLabel(fee, 2)}`, tax && `tax ${figureLabel(tax, 2)}`];
    return [dateLabel(date), what.filter(Boolean).join(' '), `${currency} ${figureLabel(amount, 2)}`, ...costs]
      .filter(Boolean)
      .join(' · ');
  }
</script>

<section class="stack tight" aria-label="History">
  <h3>History</h3>
  <ul class="stack tight">
    {#each [booked, ...booked.earlier.toReversed()] as { row, origin }, place (place)}
      <li>
        <p>{summaryOf(row)}</p>
        <p class="muted">
          {sourceLabel(origin, row.line)} · {origin.file === null ? '' : 'imported'}
          {timeLabel(origin.at)}
        </p>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    padding-top: 10px;
    border-top: 1px solid var(--rule);
  }
</style>
