<!-- @component Each of the month's documents as ready, held or issued, and one button that issues all that are ready. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { holding, warningOf } from '$contract/documents/document-check';
  import { sharedRemarks } from '$display/shared-remarks';
  import { call } from '../../host/service';
  import { folders } from '../../state/folders.svelte';
  import { act } from '../../state/notices.svelte';
  import type { DocumentStatus, MonthDocuments } from './month-documents.svelte';
  import type { MonthNews } from './month-news';
  import BusyButton from '../../components/BusyButton.svelte';
  import ProblemList from '../../components/ProblemList.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import DocumentRow from './DocumentRow.svelte';

  const { own, news }: { own: MonthDocuments; news: MonthNews | null } = $props();
  const STATUSES: DocumentStatus[] = ['Failed', 'Held', 'Ready', 'Checking', 'Issued'];
  const LISTED_AT_FIRST = 25;
  let showsAll = $state(false);
  const countOf = (status: string): number => own.all.filter((each) => each.status === status).length;
  const tally = $derived(
    STATUSES.flatMap((status) => (countOf(status) > 0 ? `${countOf(status)} ${status.toLowerCase()}` : [])),
  );
  const shared = $derived(
    sharedRemarks(
      own.all.map(({ status, problems }) => (status === 'Issued' ? [] : problems.filter(({ holds }) => !holds))),
    ),
  );
  // Documents that need a decision come first, and keep their place once it is made.
  const ordered = $derived(
    own.all.toSorted(
      (a, b) =>
        Number(Boolean(b.failure ?? holding(b.problems).length)) -
        Number(Boolean(a.failure ?? holding(a.problems).length)),
    ),
  );
</script>

<section class="card stack" aria-label="Documents" aria-busy={own.checking.isBusy}>
  <div class="row wrap">
    <h2>Documents</h2>
    <p class="muted grow">{tally.join(', ')}</p>
    {#if own.progress !== null}
      <progress aria-label="Progress" value={own.progress}></progress>
      <button onclick={() => act(() => call('monthEnd.cancel', {}))}>Stop</button>
    {/if}
    {#if countOf('Failed') > 1}<BusyButton work={() => own.retry()}>Try all {countOf('Failed')} again</BusyButton>{/if}
    <BusyButton look="primary" disabled={countOf('Ready') === 0 || own.checking.isBusy} work={() => own.issueReady()}>
      {countOf('Ready') > 0 ? `Issue ${counted(countOf('Ready'), 'ready document')}` : 'Nothing to issue'}
    </BusyButton>
  </div>
  {#if folders.paths.monthEnd}
    <p class="muted">They are written to {folders.paths.monthEnd}, by client and month.</p>
  {/if}
  {#if own.checking.problem}<ProblemView problem={own.checking.problem} />{/if}
  {#if shared.size > 0}
    <details>
      <summary class="muted">{counted(shared.size, 'remark')} on several documents</summary>
      <ProblemList
        problems={Array.from(shared.values(), ({ problem, count }) => ({
          ...problem,
          message: `On ${count} documents: ${problem.message}`,
        }))}
      />
    </details>
  {/if}
  <ul>
    {#each showsAll ? ordered : ordered.slice(0, LISTED_AT_FIRST) as document (document.id)}
      {@const remarks = document.problems.filter((each) => !each.holds && !shared.has(warningOf(each)))}
      <DocumentRow {own} {document} {news} {remarks} />
    {/each}
  </ul>
  {#if !showsAll && ordered.length > LISTED_AT_FIRST}
    <div><button class="quiet" onclick={() => (showsAll = true)}>Show all {ordered.length} documents</button></div>
  {/if}
</section>
