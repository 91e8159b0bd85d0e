<!-- @component One account's orders, beside its weights before and after them. The units can be typed over. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { exact, exactSchema } from '$contract/accounts/exact';
  import type { DraftAccount, DraftLine } from '$contract/calls/orders';
  import { dateLabel } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { formatValue, percent } from '$display/format';
  import { SIDE_LABELS, aimLabel, unitsLabel } from '$display/order-words';
  import { requireTypedNumber, typedNumber } from '$display/typed-values';
  import { showOwner } from '../../../state/accounts.svelte';
  import { act } from '../../../state/notices.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import ScrollingTable from '../../../components/ScrollingTable.svelte';
  import { dropOrders, editOrders } from './ordering.svelte';
  import OrderProblems from './OrderProblems.svelte';

  const { shown }: { shown: DraftAccount } = $props();
  const { account, label: name, lines, figures, orders, exchanges, problems, edits = [] } = $derived(shown);
  const hasOpen = $derived(lines.some(({ open }) => open));
  const basis = $derived([aimLabel(shown), shown.model, shown.mandate, figures && `at ${dateLabel(shown.date)}`]);
  const cashTarget = $derived(shown.model ? lines.reduce((left, { target }) => left - (target ?? 0), 1) : null);

  function take({ instrument, proposed }: DraftLine, text: string): Promise<void> {
    const units = exact(requireTypedNumber(text.trim() || '0', navigator.language));
    if (!exactSchema.safeParse(units).success)
      throw new InputError(`${quoted(text)} has too many digits.`, 'Type at most 18 on each side of the point.');
    return editOrders(account, [{ instrument, units: units === proposed ? null : units }]);
  }

  const reset = (own: readonly { instrument: string }[]): Promise<void> =>
    editOrders(
      account,
      own.map(({ instrument }) => ({ instrument, units: null })),
    );
</script>

<section class="card stack" aria-label="Orders of {name}">
  <div class="row wrap">
    <h2 class="grow">{name}</h2>
    {#if edits.length > 0}<BusyButton look="quiet" work={() => reset(edits)}>Undo the edits</BusyButton>{/if}
    <button class="quiet" onclick={() => showOwner({ account }, 'Mandate')}>Open the account</button>
    <BusyButton look="quiet" work={() => dropOrders([account], `Left ${quoted(name)} out of the draft.`)}>
      Leave out
    </BusyButton>
  </div>
  <p class="muted basis">{basis.filter(Boolean).join(' · ')}</p>
  {#if figures}
    <ScrollingTable label="Orders by instrument">
      <table>
        <thead>
          <tr>
            <th scope="col">Instrument</th>
            {#each ['Units held', ...(hasOpen ? ['Still open'] : []), 'Now', 'Model', 'After', 'Units to trade', 'Estimated amount'] as label (label)}
              <th scope="col" class="number">{label}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each lines as line (line.instrument)}
            {@const order = orders.find(({ instrument }) => instrument === line.instrument)}
            {@const units = Number(line.edited ?? line.proposed)}
            <tr>
              <th scope="row">
                {line.name}
                {#if line.isExcluded}<span class="badge">Excluded</span>{/if}
                {#if line.isKept}<span class="badge">Not to be sold</span>{/if}
              </th>
              <td class="number">{unitsLabel(line.held)}</td>
              {#if hasOpen}<td class="number">{line.open ? unitsLabel(line.open) : ''}</td>{/if}
              {#each [line.now, line.target, line.after] as share, place (place)}<td class="number">
                  {percent(share)}
                </td>{/each}
              <td>
                <div class="row units">
                  {#if line.edited !== undefined}
                    <IconButton
                      label="Back to {unitsLabel(line.proposed)} units of {line.name}"
                      icon={Undo}
                      onclick={() => act(() => reset([line]))}
                    />
                  {/if}
                  <TextBox
                    label="Units of {line.name}"
                    class="number cell"
                    inputmode="decimal"
                    value={units === 0 ? '' : typedNumber(units, navigator.language)}
                    take={(text) => take(line, text)}
                  />
                </div>
              </td>
              <td class="number">
                {order ? `${SIDE_LABELS[order.side]} ${order.currency} ${formatValue(order.amount, 'count')}` : ''}
              </td>
            </tr>
          {/each}
          <tr>
            <th scope="row" colspan={hasOpen ? 3 : 2}>Cash{shown.raise ? ', after paying out the sum' : ''}</th>
            {#each [figures.cashNow, cashTarget, figures.cashAfter] as share, place (place)}<td class="number">
                {percent(share)}
              </td>{/each}
            <td colspan="2" class="number muted">Type a sale with a minus sign.</td>
          </tr>
        </tbody>
      </table>
    </ScrollingTable>
  {/if}
  {#each exchanges as { from, to, sold, bought }, place (place)}
    <p>Exchange {from} {formatValue(sold, 'count')} for about {to} {formatValue(bought, 'count')}.</p>
  {/each}
  {#if problems.length > 0}<OrderProblems {problems} />{/if}
</section>

<style>
  .basis {
    margin-top: -12px;
  }

  tbody :is(td, th) {
    height: 35px;
    padding-block: 2px;
  }

  .units {
    justify-content: end;
    gap: 2px;

    --cell-width: 96px;
  }
</style>
