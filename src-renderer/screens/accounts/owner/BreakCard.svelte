<!-- @component One difference from the custodian's positions, with the ways to mend or explain it. -->
<script lang="ts">
  import type { Explanation } from '$contract/accounts/account';
  import type { BookedRow } from '$contract/accounts/booking';
  import type { ShownBreak } from '$contract/calls/account-page';
  import { dateLabel } from '$contract/basics/calendar';
  import { quoted } from '$contract/basics/wording';
  import type { Stored } from '$contract/library/plain-items';
  import { call } from '../../../host/service';
  import { notices } from '../../../state/notices.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import { putSecurity, storedSecurity } from '../securities.svelte';
  import { figureLabel } from '../words';
  import type { BookEdits } from './book-edits';
  import { explain } from './explaining';
  import TransactionDialog from './TransactionDialog.svelte';

  const { account, found, edits }: { account: Stored<'clientAccount'>; found: ShownBreak; edits: BookEdits } = $props();
  const { name, instrument, currency, excess, remedy, explanation, since, agreedOn } = $derived(found);
  const decimals = $derived(instrument === null ? 2 : 0);
  let drafting = $state.raw<{ booked?: BookedRow } | null>(null);
  let reason = $state<string | null>(null);

  const label = $derived.by(() => {
    if (remedy.is === 'draft')
      return remedy.key ? 'Correct the row…' : found.cause.is === 'split' ? 'Add the split…' : 'Add the missing row…';
    if (remedy.is === 'join') return 'Make them one instrument';
    const date = remedy.edit.row && dateLabel(remedy.edit.row.date);
    return {
      split: `Book the split on ${date}`,
      opening: `Book an opening position on ${date}`,
      double: 'Remove the second row',
    }[remedy.is];
  });

  async function mend(): Promise<void> {
    if (remedy.is === 'draft') {
      const { key } = remedy;
      const rows = key ? await call('accounts.transactions', { id: account.id }) : [];
      drafting = { booked: rows.find(({ row }) => row.key === key) };
    } else if (remedy.is === 'join') {
      const { code, sameAs } = remedy;
      const undo = await putSecurity({ ...storedSecurity(code), sameAs });
      notices.tell({ text: `In all accounts, ${quoted(code)} is now another name for ${quoted(sameAs)}.`, undo });
    } else {
      const done = {
        split: 'Booked the split',
        opening: 'Booked an opening position',
        double: 'Removed the second row',
      };
      await edits.book(account.id, remedy.edit, `${done[remedy.is]} of ${quoted(name)}.`);
    }
  }
  const own = $derived<Omit<Explanation, 'reason'>>({ instrument, currency, excess });
</script>

<li class="stack tight" aria-label={name}>
  <div class="row wrap head">
    <h3 class="grow">
      {name} <span class="badge" class:held={!explanation}>{explanation ? 'Explained' : 'Break'}</span>
    </h3>
    <dl class="row">
      {#each [['The books', found.booked], ['The custodian', found.stated], ['Difference', excess]] as [side, figure] (side)}
        <div class="number">
          <dt class="muted">{side}</dt>
          <dd>{figureLabel(figure, decimals)}</dd>
        </div>
      {/each}
    </dl>
  </div>
  <p>
    It first appeared on {dateLabel(since)}{agreedOn ? `, and the two last agreed on ${dateLabel(agreedOn)}` : ''}.
    {explanation ? '' : found.likelyCause}
  </p>
  {#if explanation}<p><span class="muted">Explained as:</span> {explanation.reason}</p>{/if}
  <div class="row wrap">
    <BusyButton look={explanation || remedy.is === 'draft' ? undefined : 'primary'} work={mend}>{label}</BusyButton>
    <button onclick={() => (reason = explanation?.reason ?? '')}>
      {explanation ? 'Change the explanation…' : 'Explain it…'}
    </button>
    {#if explanation}<BusyButton look="quiet" work={() => explain(account.id, own)}>
        Withdraw the explanation
      </BusyButton>{/if}
  </div>
</li>
{#if drafting && remedy.is === 'draft'}
  <TransactionDialog
    accounts={[account]}
    booked={drafting.booked}
    start={remedy.row}
    {edits}
    onclose={() => (drafting = null)}
  />
{/if}
{#if reason !== null}
  <Dialog
    title="Explain the break in {name}"
    action="Save"
    onconfirm={() => explain(account.id, own, reason ?? '')}
    onclose={() => (reason = null)}
  >
    <p>
      An explained break no longer holds the client's documents, which show the books as they are. If the difference
      changes, it is a break again.
    </p>
    <TextField label="Reason" isRequired maxlength={1000} value={reason} onchange={(text) => (reason = text)} />
  </Dialog>
{/if}

<style>
  li {
    gap: 8px;
    padding-top: 12px;
    border-top: 1px solid var(--rule);
  }

  .head {
    align-items: start;
  }

  h3 {
    flex-basis: 200px;
  }

  dl {
    gap: 28px;
  }

  dd {
    font-weight: 600;
  }
</style>
