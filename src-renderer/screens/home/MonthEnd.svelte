<!-- @component One month: its headline figures, what needs attention, its documents, and its other news. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { MonthEvent } from '$contract/documents/month-end';
  import { call } from '../../host/service';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import { MonthDocuments } from './month-documents.svelte';
  import { newsOf, type MonthNews } from './month-news';
  import ProblemView from '../../components/ProblemView.svelte';
  import DocumentList from './DocumentList.svelte';
  import HomeFigures from './HomeFigures.svelte';
  import NewsList from './NewsList.svelte';

  const { month }: { month: string } = $props();
  const news = new Live<MonthNews>();

  async function read(): Promise<MonthNews> {
    const [{ datasets, events }, changes] = await Promise.all([
      call('monthEnd.checklist', { month }),
      call('funds.changes', {}),
    ]);
    const watched = changes
      .filter((change) => change.month === month)
      .map(({ fund, text }): MonthEvent => ({
        kind: 'watchlist',
        subject: fund,
        text,
        link: { to: 'universes', tab: 'Watchlist' },
      }));
    return newsOf({ datasets, events: [...events, ...watched] });
  }

  async function storePositions(): Promise<void> {
    await call('live.store', { month });
    await savedWork.liveRecords.refresh();
  }

  $effect(() => {
    void [library.datasets, savedWork.liveRecords.items, savedWork.clientAccounts.items];
    news.request(read);
  });
  const documents = new MonthDocuments(untrack(() => month));
</script>

<HomeFigures news={news.value} documents={documents.all} />
{#if news.problem}
  <ProblemView problem={news.problem} />
{:else}
  {@const urgent = news.value?.urgent}
  <section class="card" aria-label="Needs attention" aria-busy={news.isBusy}>
    <h2>{urgent?.length === 0 ? 'Nothing needs attention' : 'Needs attention'}</h2>
    {#if !urgent}
      <p class="muted">Checking the month…</p>
    {:else if urgent.length === 0}
      <p class="muted">No data is late or odd, and there is no break, breach, open order or trade to make.</p>
    {:else}
      <NewsList groups={urgent} onstore={storePositions} />
    {/if}
  </section>
{/if}
{#if documents.all.length > 0}<DocumentList own={documents} news={news.value} />{/if}
{#if news.value?.other.length}
  <section class="card" aria-label="Also this month">
    <h2>Also this month</h2>
    <NewsList groups={news.value.other} />
  </section>
{/if}

<style>
  .card:has(:global(section)) {
    padding-bottom: 6px;
  }

  h2 {
    margin-bottom: 8px;
  }
</style>
