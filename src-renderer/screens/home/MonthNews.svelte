<!-- @component Which data has reached the month, and what the month has brought. -->
<script lang="ts">
  import type { Checklist, MonthEvent } from '$contract/documents/month-end';
  import { EVENT_HEADINGS, progressWords } from '$display/checklist-words';
  import { pickFiles } from '../../host/picked-files';
  import { call } from '../../host/service';
  import { startImport } from '../../state/importing.svelte';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { act } from '../../state/notices.svelte';
  import { follow } from '../../state/places';
  import { savedWork } from '../../state/saved-work.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import ProblemView from '../../components/ProblemView.svelte';

  const LISTED_AT_FIRST = 5;
  const { month }: { month: string } = $props();
  const checklist = new Live<Checklist>();
  let unfolded = $state<string[]>([]);

  async function read(wanted: string): Promise<Checklist> {
    const [{ datasets, events }, changes] = await Promise.all([
      call('monthEnd.checklist', { month: wanted }),
      call('funds.changes', {}),
    ]);
    const watched = changes
      .filter((change) => change.month === wanted)
      .map(({ fund, text }): MonthEvent => ({
        kind: 'watchlist',
        subject: fund,
        text,
        link: { to: 'universes', tab: 'Watchlist' },
      }));
    return { datasets, events: [...events, ...watched] };
  }

  async function storePositions(): Promise<void> {
    await call('live.store', { month });
    await savedWork.liveRecords.refresh();
  }

  $effect(() => {
    const wanted = month;
    void [library.datasets, savedWork.liveRecords.items, savedWork.clientAccounts.items];
    checklist.request(() => read(wanted));
  });
</script>

<div class="news" aria-busy={checklist.isBusy}>
  {#if checklist.problem}
    <ProblemView problem={checklist.problem} />
  {:else if checklist.value}
    {@const { datasets, events } = checklist.value}
    <section class="card stack tight" aria-label="Data">
      <h2>Data</h2>
      {#each datasets as dataset (dataset.id)}
        {@const isLate = dataset.late.length > 0}
        <div class="row">
          <span class="badge {isLate ? 'held' : 'done'}">{isLate ? 'Late' : 'In'}</span>
          <p class="grow"><strong>{dataset.name}</strong> <span class="muted">{progressWords(dataset)}</span></p>
          {#if isLate}
            <button
              class="quiet"
              aria-label="Update {dataset.name}"
              onclick={() => startImport(pickFiles('files'), library.find(dataset.id))}
            >
              Update
            </button>
          {/if}
        </div>
      {:else}
        <p class="muted">No data has come near this month.</p>
      {/each}
    </section>
    {#each Object.entries(EVENT_HEADINGS) as [kind, heading] (kind)}
      {@const own = events.filter((event) => event.kind === kind)}
      {#if own.length > 0}
        <section class="card stack tight" aria-label={heading}>
          <div class="row">
            <h2 class="grow">{heading}</h2>
            {#if own.some(({ isUnstored }) => isUnstored)}<BusyButton work={storePositions}>
                Store the positions
              </BusyButton>{/if}
          </div>
          {#each unfolded.includes(kind) ? own : own.slice(0, LISTED_AT_FIRST) as { subject, text, link }, place (place)}
            <div class="row">
              <p class="grow"><strong>{subject}</strong> <span class="muted">{text}</span></p>
              {#if link}<button class="quiet" aria-label="Open {subject}" onclick={() => act(() => follow(link))}>
                  Open
                </button>{/if}
            </div>
          {/each}
          {#if own.length > LISTED_AT_FIRST && !unfolded.includes(kind)}
            <div><button class="quiet" onclick={() => unfolded.push(kind)}>Show all {own.length}</button></div>
          {/if}
        </section>
      {/if}
    {/each}
    {#if events.length === 0}
      <section class="card stack tight" aria-label="The month's news">
        <h2>Nothing else needs a look</h2>
        <p class="muted">
          There is no new finding in the data, no portfolio outside its band, no trade to make and no change on the
          watchlist.
        </p>
      </section>
    {/if}
  {:else}
    <p class="muted">Checking the month…</p>
  {/if}
</div>

<style>
  .news {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
    gap: 12px;
  }

  .badge {
    flex: none;
    width: 42px;
    font-weight: 600;
    text-align: center;
  }

  strong {
    font-weight: 600;
  }
</style>
