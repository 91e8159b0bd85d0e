<!-- @component Each of the month's documents as ready, held or issued, and one button that issues all that are ready. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '$contract/basics/wording';
  import { holding, warningOf } from '$contract/documents/document-check';
  import { sharedRemarks } from '$display/shared-remarks';
  import { call } from '../../host/service';
  import { folders } from '../../state/folders.svelte';
  import { act } from '../../state/notices.svelte';
  import { showReport } from '../../state/reporting.svelte';
  import { MonthDocuments, type DocumentStatus } from './month-documents.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import ProblemList from '../../components/ProblemList.svelte';
  import ProblemView from '../../components/ProblemView.svelte';

  const { month }: { month: string } = $props();
  const own = new MonthDocuments(untrack(() => month));
  const LOOKS: Record<DocumentStatus, string> = {
    Failed: 'held',
    Held: 'held',
    Ready: 'done',
    Checking: '',
    Issued: '',
  };
  const countOf = (status: string): number => own.all.filter((each) => each.status === status).length;
  const tally = $derived(
    Object.keys(LOOKS).flatMap((status) => (countOf(status) > 0 ? `${countOf(status)} ${status.toLowerCase()}` : [])),
  );
  const shared = $derived(
    sharedRemarks(
      own.all.map(({ status, problems }) => (status === 'Issued' ? [] : problems.filter(({ holds }) => !holds))),
    ),
  );
  // Those that want a decision come first, and stay in place once it is made.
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
      Issue {counted(countOf('Ready'), 'ready document')}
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
    {#each ordered as document (document.id)}
      {@const { id, report, status, problems, failure } = document}
      {@const [held, lesser] = [
        holding(problems),
        problems.filter((each) => !each.holds && !shared.has(warningOf(each))),
      ]}
      {@const name = `${report.genre}: ${report.title}${report.client && report.client !== report.title ? `, ${report.client}` : ''}`}
      <li class="stack tight" aria-label={name}>
        <div class="row wrap">
          <span class="badge status {LOOKS[status]}">{status}</span>
          <button class="quiet name" onclick={() => showReport(id)}>{name}</button>
          <span class="grow"></span>
          {#if status === 'Issued'}
            <button class="quiet" onclick={() => own.reopen(id)}>Issue it again</button>
          {:else if status === 'Failed'}
            <BusyButton look="quiet" work={() => own.retry(id)}>Try again</BusyButton>
          {:else if held.length > 0}
            <CheckField
              label="Go ahead anyway"
              bind:checked={() => own.isAccepted(id), (isOn) => own.accept(document, isOn)}
            />
          {/if}
        </div>
        {#if status !== 'Issued' && (failure ?? held.length + lesser.length > 0)}
          <div class="stack tight reasons">
            {#if failure}<p>{failure.message} <span class="muted">{failure.remedy}</span></p>{/if}
            {#if held.length > 0}<ProblemList
                problems={held}
                report={id}
                onconfirm={(block, kind) => own.confirmCommentary(document, block, kind)}
              />{/if}
            {#if lesser.length > 0}
              <details>
                <summary class="muted">{counted(lesser.length, 'remark')}</summary><ProblemList
                  problems={lesser}
                  report={id}
                />
              </details>
            {/if}
          </div>
        {/if}
      </li>
    {/each}
  </ul>
</section>

<style>
  li {
    padding-block: 6px;
    border-top: 1px solid var(--rule);
  }

  .status {
    width: 66px;
    font-weight: 600;
    text-align: center;
  }

  .name {
    flex: 0 1 auto;
    overflow-wrap: anywhere;
    text-align: left;
  }

  .reasons {
    padding-left: 82px;
  }
</style>
