<!-- @component The firm's assets and this year's flows, in one currency. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, listed, quoted } from '$contract/basics/wording';
  import { formatValue } from '$display/format';
  import { firmFigures } from '../../../state/client-list.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import Tiles from '../../../components/Tiles.svelte';

  const { list } = $derived(firmFigures);
  const totals = $derived(list?.totals);
  const currencies = $derived(
    [
      ...new Set([...savedWork.clientAccounts.items, ...savedWork.clients.items].map(({ value }) => value.currency)),
    ].sort(),
  );
  const accounts = $derived(Object.values(list?.accounts ?? {}));
  const behind = $derived(
    accounts.filter(({ figures }) => totals && figures?.value && figures.date < totals.date).length,
  );
  const tiles = $derived.by(() => {
    const year = totals ? `during ${totals.date.slice(0, 4)}` : 'this year';
    const [paidIn, paidOut] = [totals?.paidIn ?? NaN, totals?.paidOut ?? NaN].map(Math.round);
    const amounts: [string, number][] = [
      ['Assets', totals?.assets ?? NaN],
      [`Paid in ${year}`, paidIn],
      [`Paid out ${year}`, -paidOut],
      [`Net flows ${year}`, paidIn - paidOut],
    ];
    return amounts.map(([label, amount]) => ({ label, figure: formatValue(amount, 'count') }));
  });
</script>

<section class="stack tight" aria-label="The firm">
  <Tiles label="The firm's assets and flows" {tiles} />
  <div class="row wrap muted">
    {#if totals?.madeUp === 'only'}<span class="badge warning">Made-up accounts</span>{/if}
    <p class="grow" role="status">
      {#if list?.pending}
        Working out the figures: {counted(list.pending, 'account')} to go…
      {:else if list && totals}
        In {list.currency}, to {dateLabel(totals.date)}.
        {#if behind > 0}The books of {counted(behind, 'account')} end earlier, and count with their last value.{/if}
        {#if firmFigures.flowsCaveat}What was paid in includes {firmFigures.flowsCaveat}.{/if}
        {#if totals.madeUp === 'apart'}The made-up accounts are not counted.{/if}
      {/if}
    </p>
    {#if list && currencies.length > 1 && accounts.some(({ figures }) => figures && figures.currency !== list.currency)}
      <label class="row">
        Totals in
        <select value={list.currency} onchange={({ currentTarget }) => (firmFigures.currency = currentTarget.value)}>
          {#each currencies as code (code)}<option>{code}</option>{/each}
        </select>
      </label>
    {/if}
  </div>
  {#if totals?.leftOut.length}
    <p class="left-out" role="note">
      The totals leave out {listed(
        totals.leftOut.map(({ name }) => quoted(name)),
        3,
      )}. {totals.leftOut[0].why}
    </p>
  {/if}
</section>

<style>
  .left-out {
    color: var(--warning);
    font-size: 12px;
  }
</style>
