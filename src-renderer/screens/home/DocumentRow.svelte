<!-- @component One of the month's documents. What Home has said above, and the lesser remarks, are folded away. -->
<script lang="ts">
  import Chevron from '@lucide/svelte/icons/chevron-down';
  import { counted } from '$contract/basics/wording';
  import { holding, type DocumentProblem } from '$contract/documents/document-check';
  import { PROBLEM_LABELS } from '$display/checklist-words';
  import { documentLabel } from '$display/report-names';
  import { showReport } from '../../state/reporting.svelte';
  import type { DocumentStatus, MonthDocument, MonthDocuments } from './month-documents.svelte';
  import { isExplained, type MonthNews } from './month-news';
  import BusyButton from '../../components/BusyButton.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import ProblemList from '../../components/ProblemList.svelte';

  interface Props {
    own: MonthDocuments;
    document: MonthDocument;
    news: MonthNews | null;
    /** Those that do not hold it, and that no other document has. */
    remarks: DocumentProblem[];
  }
  const { own, document, news, remarks }: Props = $props();
  const LOOKS: Partial<Record<DocumentStatus, string>> = { Failed: 'held', Held: 'held', Ready: 'done' };
  const { id, report, status, problems, failure } = $derived(document);
  const name = $derived(documentLabel(report));
  let isUnfolded = $state(false);
  const held = $derived(holding(problems));
  const explained = $derived(held.filter((problem) => isExplained(problem, news)));
  const shown = $derived(isUnfolded ? [...held, ...remarks] : held.filter((problem) => !explained.includes(problem)));
  const folded = $derived([
    ...new Set(explained.map(({ kind }) => PROBLEM_LABELS[kind])),
    ...(remarks.length > 0 ? [counted(remarks.length, 'remark')] : []),
  ]);
</script>

<li class="stack tight" aria-label={name}>
  <div class="row wrap">
    <span class="badge status {LOOKS[status]}">{status}</span>
    <button class="quiet name" onclick={() => showReport(id)}>{name}</button>
    <span class="grow"></span>
    {#if status === 'Issued'}
      <button class="quiet" onclick={() => own.reopen(id)}>Issue it again</button>
    {:else}
      {#if status === 'Failed'}
        <BusyButton look="quiet" work={() => own.retry(id)}>Try again</BusyButton>
      {:else if held.length > 0 && (own.isAccepted(id) || held.every((problem) => shown.includes(problem)))}
        <!-- It is offered only while every reason is on show. -->
        <CheckField
          label="Go ahead anyway"
          bind:checked={() => own.isAccepted(id), (isOn) => own.accept(document, isOn)}
        />
      {/if}
      {#if folded.length > 0}
        <button class="quiet fold" aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>
          {folded.join(', ')}<Chevron />
        </button>
      {/if}
    {/if}
  </div>
  {#if status !== 'Issued' && (failure ?? shown.length > 0)}
    <div class="stack tight reasons">
      {#if failure}<p>{failure.message} <span class="muted">{failure.remedy}</span></p>{/if}
      {#if shown.length > 0}
        <ProblemList
          problems={shown}
          report={id}
          onconfirm={(block, kind) => own.confirmCommentary(document, block, kind)}
        />
      {/if}
    </div>
  {/if}
</li>

<style>
  li {
    padding-block: 4px;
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

  button.fold {
    color: var(--muted);
  }

  .fold[aria-expanded='true'] :global(svg) {
    rotate: 180deg;
  }

  .reasons {
    padding-left: 82px;
  }
</style>
