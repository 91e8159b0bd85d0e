<script lang="ts">
  import { untrack } from 'svelte';
  import type { KnownSecurity } from '$contract/accounts/account';
  import type { BookedRow } from '$contract/accounts/booking';
  import type { Exact } from '$contract/accounts/exact';
  import {
    TRANSACTION_TYPES,
    UNIT_DIRECTION,
    faultOf,
    type Transaction,
    type TransactionType,
  } from '$contract/accounts/transaction';
  import { dateLabel, isoDay, today } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import type { Stored } from '$contract/library/plain-items';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import { putSecurity, storedSecurity } from '../securities.svelte';
  import { typeLabel } from '../words';
  import type { BookEdits } from './book-edits';
  import ExactField from './ExactField.svelte';
  import InstrumentField from './InstrumentField.svelte';
  import RowHistory from './RowHistory.svelte';
  import { draftOf, hasInstrument, impliedAmount, isUsuallyOutward, transactionOf } from './transaction-draft';

  interface Props {
    /** A new row can go to any of them. */
    accounts: Stored<'clientAccount'>[];
    /** The row to correct. */
    booked?: BookedRow;
    /** What a new row starts from. */
    start?: Transaction;
    edits: BookEdits;
    onclose: () => void;
  }
  const { accounts, booked, start, edits, onclose }: Props = $props();
  const [first, given] = untrack(() => [accounts[0], booked?.row ?? start] as const);
  let id = $state(first.id);
  const draft = $state(draftOf(given ?? { type: 'deposit', currency: first.value.currency }));
  const opened = JSON.stringify(draft);
  let picked: KnownSecurity | undefined;

  const hasUnits = $derived(UNIT_DIRECTION[draft.type] !== undefined);
  const priceUnit = $derived(draft.instrument ? storedSecurity(draft.instrument).priceUnit : undefined);
  const implied = $derived(impliedAmount(draft, priceUnit));
  const signed = $derived(draft.amount && (draft.isOutward ? -1 : 1) * Number(draft.amount));
  const isApart = $derived(
    signed && implied && Math.abs(signed - Number(implied)) > 0.011 && /buy|sell/.test(draft.type),
  );
  const isRemoved = $derived(booked?.row.isRemoved);

  function chooseAccount(chosen: number): void {
    id = chosen;
    draft.currency = accounts.find((each) => each.id === id)?.value.currency ?? draft.currency;
  }

  function chooseType(type: TransactionType): void {
    [draft.type, draft.isOutward] = [type, isUsuallyOutward(type)];
  }

  function chooseDay(date: string | undefined): void {
    if (date && date > isoDay(today()))
      throw new InputError(`${dateLabel(date)} is in the future.`, 'Book only what has happened.');
    draft.date = date;
  }

  function takeAmount(amount: Exact | undefined): void {
    if (amount?.startsWith('-')) draft.isOutward = true;
    draft.amount = amount?.replace('-', '');
  }

  async function save(): Promise<void> {
    if (booked && !isRemoved && JSON.stringify(draft) === opened) return;
    const row = transactionOf(draft, priceUnit);
    const fault = faultOf(row);
    if (fault) throw new InputError(...fault);
    if (picked?.prices && picked.code === row.instrument) await putSecurity(picked);
    const done = isRemoved ? 'Put back' : booked ? 'Corrected' : 'Booked';
    await edits.book(id, { key: booked?.row.key, row }, `${done} the row of ${dateLabel(row.date)}.`);
  }

  async function remove({ row }: BookedRow): Promise<void> {
    await edits.book(id, { key: row.key }, `Took the row of ${dateLabel(row.date)} out of the books.`);
    onclose();
  }
</script>

<Dialog
  title={booked ? 'Transaction' : 'New transaction'}
  action={isRemoved ? 'Put it back' : booked ? 'Save' : 'Book it'}
  onconfirm={save}
  {onclose}
>
  {#if accounts.length > 1}
    <ChoiceField
      label="Account"
      options={accounts.map((each) => [each.id, each.value.name])}
      bind:value={() => id, chooseAccount}
    />
  {/if}
  <div class="pair">
    <ChoiceField
      label="Type"
      options={TRANSACTION_TYPES.map((type) => [type, typeLabel(type)])}
      bind:value={() => draft.type, chooseType}
    />
    <DayField label="Date" bind:value={() => draft.date, chooseDay} />
  </div>
  {#if hasInstrument(draft.type)}
    <InstrumentField
      code={draft.instrument}
      isOptional={!hasUnits}
      onchoose={(security) => (draft.instrument = (picked = security)?.code)}
    />
  {/if}
  <div class="figures">
    {#if hasUnits}
      <ExactField
        label={draft.type === 'split' ? 'Units added' : 'Units'}
        hint={draft.type === 'split' ? 'Negative in a reverse split.' : undefined}
        isRequired
        bind:value={draft.units}
      />
      {#if draft.type !== 'split'}<ExactField label="Price" bind:value={draft.price} />{/if}
    {/if}
    <ExactField label="Fee" currency={draft.currency} bind:value={draft.fee} />
    <ExactField label="Tax" currency={draft.currency} bind:value={draft.tax} />
  </div>
  <div class="figures">
    <ExactField
      label="Amount"
      hint="What moved the cash, after the fee and the tax."
      blank={implied?.replace('-', '')}
      isRequired={!hasUnits}
      currency={draft.currency}
      bind:value={() => draft.amount, takeAmount}
    />
    <CurrencyField label="Currency" bind:value={draft.currency} />
    <ChoiceField
      label="The cash"
      options={[
        [false, 'Comes in'],
        [true, 'Goes out'],
      ]}
      bind:value={draft.isOutward}
    />
  </div>
  {#if isApart}
    <p class="muted" role="status">
      The amount is not what the units, the price and the costs come to. The difference counts as income, as accrued
      interest does. Clear the amount to have it worked out.
    </p>
  {/if}
  <div class="pair">
    <TextField
      label="Reference"
      hint="The custodian's. A later file with the same reference corrects this row."
      value={draft.reference ?? ''}
      onchange={(text) => (draft.reference = text || undefined)}
    />
    <TextField
      label="Note"
      maxlength={1000}
      value={draft.note ?? ''}
      onchange={(text) => (draft.note = text || undefined)}
    />
  </div>
  {#if booked}<RowHistory {booked} />{/if}
  {#snippet buttons()}
    {#if booked && !isRemoved}<BusyButton look="danger" work={() => remove(booked)}>Remove</BusyButton>{/if}
  {/snippet}
</Dialog>

<style>
  .figures {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 10px;
  }
</style>
