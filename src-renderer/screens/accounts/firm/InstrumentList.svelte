<!-- @component All that the accounts have held, with those that have no prices first. -->
<script lang="ts">
  import type { KnownSecurity } from '$contract/accounts/account';
  import type { SecurityStatus } from '$contract/calls/accounts';
  import { counted, isFoundBy, quoted } from '$contract/basics/wording';
  import { formatValue } from '$display/format';
  import { firmFigures } from '../../../state/client-list.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import { putSecurity, securities, storedSecurity } from '../securities.svelte';
  import { sortedBy } from '../SortHeader.svelte';
  import { UNSETTLED, instrumentsInUse, unsettledCount } from './instrument-rows';
  import InstrumentDialog from './InstrumentDialog.svelte';
  import NoAccounts from './NoAccounts.svelte';
  import RatesChoice from './RatesChoice.svelte';

  let query = $state('');
  let edited = $state.raw<SecurityStatus | null>(null);
  const nameOf = ({ name, shownAs, code, status }: SecurityStatus): string =>
    status === 'alias' ? (name ?? code) : shownAs;
  const all = $derived(
    sortedBy(sortedBy(instrumentsInUse(), nameOf, 1), ({ status }) => (UNSETTLED[status] ? 0 : 1), 1),
  );
  const rows = $derived(
    all.filter(
      (each) => !query || isFoundBy(query, [nameOf(each), each.code, each.isin, each.ticker, pricesOf(each)].join(' ')),
    ),
  );
  const unsettled = $derived(unsettledCount());

  function pricesOf({ status, series, shownAs, bookedAs }: SecurityStatus): string {
    if (status === 'alias') return `The same as ${shownAs}${shownAs === bookedAs ? '' : ` (${bookedAs})`}`;
    if (status === 'unquoted') return "The custodian's own prices";
    return series ? `${series.series}, in ${series.datasetName}` : '';
  }

  async function save(security: KnownSecurity): Promise<void> {
    const undo = await putSecurity(security);
    notices.tell({ text: `Changed how ${quoted(security.name ?? security.code)} is priced.`, undo });
  }
  const price = ({ code }: SecurityStatus, prices: KnownSecurity['prices']): Promise<void> =>
    save({ ...storedSecurity(code), prices });
</script>

{#if savedWork.clientAccounts.items.length === 0}
  <NoAccounts />
{:else}
  {#if securities.problem}<ProblemView problem={securities.problem} />{/if}
  <section class="card stack tight" aria-label="The accounts' instruments">
    <div class="row wrap">
      <input type="search" aria-label="Find an instrument" placeholder="Name, ISIN or ticker" bind:value={query} />
      <p class="muted grow">
        {#if unsettled > 0}
          {counted(unsettled, 'instrument')} to settle. Import or choose closes: until then, the custodian's last price stands
          in.
        {:else if securities.value}
          {counted(all.length, 'instrument')}. Each has a source of prices.
        {/if}
      </p>
    </div>
    <LongTable label="Instruments" {rows} shownRows={11} grows>
      {#snippet header()}
        <th scope="col">Instrument</th>
        <th scope="col">Code</th>
        <th scope="col" class="number" title="The accounts that hold it now">Held by</th>
        <th scope="col">Prices from</th>
        <td></td>
      {/snippet}
      {#snippet cells(row)}
        {@const [fault, [likely, ...more]] = [UNSETTLED[row.status], row.suggestions]}
        <th scope="row" title={nameOf(row)}>{nameOf(row)}</th>
        <td class="muted">{row.code}</td>
        <td class="number">
          {formatValue((row.status !== 'alias' && firmFigures.list?.holders[row.bookedAs]) || null, 'count')}
        </td>
        <td title={pricesOf(row)}>
          {#if fault}<span class="badge warning">{fault}</span>{/if}
          {pricesOf(row)}
        </td>
        <td class="number">
          {#if fault && likely && more.length === 0}
            <BusyButton look="quiet" work={() => price(row, { dataset: likely.dataset, series: likely.series })}>
              Use {likely.series}
            </BusyButton>
          {:else if fault && !likely}
            <BusyButton look="quiet" work={() => price(row, null)}>Use the custodian's prices</BusyButton>
          {/if}
          <button class="quiet" aria-label="Change {nameOf(row)}" onclick={() => (edited = row)}>
            {fault ? 'Choose…' : 'Change…'}
          </button>
        </td>
      {/snippet}
    </LongTable>
  </section>
  <RatesChoice />
{/if}
{#if edited}<InstrumentDialog shown={edited} onsave={save} onclose={() => (edited = null)} />{/if}
