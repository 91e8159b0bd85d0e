<!-- @component Every import and every edit by hand, each of which can be undone alone. -->
<script lang="ts">
  import type { Batch } from '$contract/accounts/booking';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, isFoundBy, listed, quoted } from '$contract/basics/wording';
  import { formatValue } from '$display/format';
  import { call } from '../../../host/service';
  import { followBooks, refreshBooks } from '../../../state/accounts.svelte';
  import { Live } from '../../../state/live.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import { timeLabel } from '../../../components/time-label';
  import NoAccounts from './NoAccounts.svelte';

  const batches = new Live<Batch[]>();
  $effect(() => void (followBooks(), batches.request(() => call('accounts.batches', {}))));
  let query = $state('');

  const names = $derived(new Map(savedWork.clientAccounts.items.map(({ id, value }) => [id, value.name])));
  const namesIn = ({ accounts }: Batch): string[] => accounts.flatMap((id) => names.get(id) ?? []);
  const sourceOf = ({ files }: Batch): string => files.join(', ') || 'By hand';
  const rows = $derived(
    (batches.value ?? []).filter((each) => !query || isFoundBy(query, [sourceOf(each), ...namesIn(each)].join(' '))),
  );

  async function toggle({ batch, files, isUndone }: Batch): Promise<void> {
    const set = (to: boolean): Promise<void> => call('accounts.setUndone', { batch, isUndone: to }).then(refreshBooks);
    await set(!isUndone);
    const what = files.length > 0 ? `The import of ${listed(files.map(quoted), 2)}` : 'The edit';
    notices.tell({ text: `${what} is ${isUndone ? 'back in' : 'out of'} the books.`, undo: () => set(isUndone) });
  }
</script>

{#if batches.problem}
  <ProblemView problem={batches.problem} />
{:else if batches.value?.length === 0}
  <NoAccounts />
{:else if batches.value}
  <section class="card stack tight" aria-label="Imports and edits">
    <div class="row wrap">
      <input type="search" aria-label="Find an import" placeholder="File or account" bind:value={query} />
      <p class="muted grow">
        Undoing an import takes all its rows out of the books, but for those that another file has too.
      </p>
    </div>
    <LongTable label="Imports" {rows} shownRows={14} grows>
      {#snippet header()}
        <th scope="col">When</th>
        <th scope="col">From</th>
        <th scope="col">Accounts</th>
        {#each ['Added', 'Corrected', 'Booked already', 'Positions to'] as label (label)}<th scope="col" class="number">
            {label}
          </th>{/each}
        <td></td>
      {/snippet}
      {#snippet cells(row)}
        {@const [own, stated] = [namesIn(row), row.positions.at(-1)]}
        <th scope="row">{timeLabel(row.at)}</th>
        <td title={sourceOf(row)}>
          {#if row.isUndone}<span class="badge warning">Undone</span>{/if}
          {sourceOf(row)}
        </td>
        <td title={listed(own, 12)}>
          {row.accounts.length === 1 ? (own.at(0) ?? 'In the bin') : counted(row.accounts.length, 'account')}
        </td>
        {#each [row.added, row.corrected, row.repeated] as count, place (place)}<td class="number">
            {formatValue(count || null, 'count')}
          </td>{/each}
        <td class="number">{formatValue(stated ? dateLabel(stated) : null)}</td>
        <td class="number">
          <BusyButton look="quiet" work={() => toggle(row)}>{row.isUndone ? 'Book again' : 'Undo'}</BusyButton>
        </td>
      {/snippet}
    </LongTable>
  </section>
{/if}
