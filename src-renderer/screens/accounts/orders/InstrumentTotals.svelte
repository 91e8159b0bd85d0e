<!-- @component The draft added up by instrument, with how each is dealt. -->
<script lang="ts">
  import type { DraftAccount } from '$contract/calls/orders';
  import { DEALINGS, type Dealing } from '$contract/accounts/orders';
  import { BLANK, formatValue } from '$display/format';
  import { SIDE_LABELS, totalsByInstrument, unitsLabel } from '$display/order-words';
  import { act } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import { orderSettings } from './ordering.svelte';

  const { accounts }: { accounts: readonly DraftAccount[] } = $props();
  const LABELS: Record<Dealing, string> = { whole: 'Whole units', fractions: 'Fractions', amounts: 'Amounts' };
  const dealingOf = (code: string): Dealing =>
    orderSettings().dealings.find(({ instrument }) => instrument === code)?.dealing ?? 'whole';

  function deal(instrument: string, dealing: Dealing): Promise<number> {
    const others = orderSettings().dealings.filter((each) => each.instrument !== instrument);
    return savedWork.orderSettings.saveOnly({ ...orderSettings(), dealings: [...others, { instrument, dealing }] });
  }
</script>

<section class="card" aria-label="By instrument">
  <LongTable label="By instrument" rows={totalsByInstrument(accounts)} grows>
    {#snippet header()}
      {#each ['Instrument', 'ISIN', 'Side'] as label (label)}<th scope="col">{label}</th>{/each}
      {#each ['Units', 'Estimated amount', 'Accounts'] as label (label)}<th scope="col" class="number">
          {label}
        </th>{/each}
      <th scope="col">Dealt in</th>
    {/snippet}
    {#snippet cells({ instrument, name, isin, side, units, currency, amount, accounts: count })}
      <th scope="row">{name}</th>
      <td>{isin ?? BLANK}</td>
      <td>{SIDE_LABELS[side]}</td>
      <td class="number">{unitsLabel(units)}</td>
      <td class="number">{currency} {formatValue(amount, 'count')}</td>
      <td class="number">{formatValue(count, 'count')}</td>
      <td>
        <select
          aria-label="{name} is dealt in"
          bind:value={() => dealingOf(instrument), (dealing) => act(() => deal(instrument, dealing))}
        >
          {#each DEALINGS as dealing (dealing)}<option value={dealing}>{LABELS[dealing]}</option>{/each}
        </select>
      </td>
    {/snippet}
  </LongTable>
</section>
