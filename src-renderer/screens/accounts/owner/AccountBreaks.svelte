<!-- @component One account's books against the custodian's positions of one date. -->
<script lang="ts">
  import type { Reconciliation } from '$contract/calls/account-page';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted } from '$contract/basics/wording';
  import type { Stored } from '$contract/library/plain-items';
  import { call } from '../../../host/service';
  import { followBooks } from '../../../state/accounts.svelte';
  import { run } from '../../../state/commands.svelte';
  import { Live } from '../../../state/live.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import type { BookEdits } from './book-edits';
  import BreakCard from './BreakCard.svelte';
  import { explain } from './explaining';

  const { account, edits }: { account: Stored<'clientAccount'>; edits: BookEdits } = $props();
  const checked = new Live<Reconciliation>();
  let chosen = $state<string>();
  $effect(() => {
    const input = { id: account.id, date: chosen };
    followBooks();
    checked.request(() => call('accounts.breaks', input));
  });
</script>

{#if checked.problem}
  <ProblemView problem={checked.problem} />
{:else if checked.value}
  {@const { dates, date, stated, breaks, idle } = checked.value}
  {@const open = breaks.filter(({ explanation }) => !explanation).length}
  <section class="card stack" aria-label="Reconciliation of {account.value.name}">
    <div class="row wrap">
      <div class="grow lead">
        <h2>
          {account.value.name}
          <span class="badge" class:held={open > 0} class:done={date && open === 0}>
            {!date ? 'Not checked' : open > 0 ? counted(open, 'break') : breaks.length > 0 ? 'Explained' : 'Agrees'}
          </span>
        </h2>
        <p class="muted">
          {#if date}
            Checked against {counted(stated.holdings, 'holding')}
            {stated.currencies === null ? '' : 'and the cash'} that the custodian stated on {dateLabel(date)}.
            {stated.currencies === null ? 'The file has no cash lines, so the cash is not checked.' : ''}
          {:else}
            Import the custodian's file of positions, and its units and cash are checked against the books.
          {/if}
        </p>
      </div>
      {#if !date}
        <button onclick={() => run('importFiles')}>Import positions</button>
      {:else if dates.length > 1}
        <select
          aria-label="Date of the positions of {account.value.name}"
          value={date}
          onchange={({ currentTarget: { value } }) => (chosen = value === dates.at(-1) ? undefined : value)}
        >
          {#each dates.toReversed() as each (each)}<option value={each}>{dateLabel(each)}</option>{/each}
        </select>
      {/if}
    </div>
    {#if breaks.length > 0}
      <ul class="stack">
        {#each breaks as found (`${found.instrument} ${found.currency}`)}<BreakCard {account} {found} {edits} />{/each}
      </ul>
    {/if}
    {#each date === dates.at(-1) ? idle : [] as each, place (place)}
      <div class="row">
        <p class="muted grow">An explanation for {each.name} no longer fits any break: {each.reason}</p>
        <BusyButton look="quiet" work={() => explain(account.id, each)}>Remove it</BusyButton>
      </div>
    {/each}
  </section>
{/if}

<style>
  .lead {
    flex-basis: 260px;
  }
</style>
