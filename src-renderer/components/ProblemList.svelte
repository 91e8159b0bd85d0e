<!-- @component What the check before issue has found, each with the way to put it right. -->
<script lang="ts">
  import type { DocumentProblem, ProblemKind, RemedyLink } from '$contract/documents/document-check';
  import { PROBLEM_LABELS } from '$display/checklist-words';
  import { follow } from '../state/places';
  import { repairAll } from '../state/repairing';
  import BusyButton from './BusyButton.svelte';
  import RepairButtons from './exhibits/RepairButtons.svelte';

  interface Props {
    problems: readonly DocumentProblem[];
    /** The saved report that the problems belong to, unless it is already shown. */
    report?: number;
    /** Confirms that the commentary in a block is still right. */
    onconfirm?: (block: number, kind: ProblemKind) => unknown;
  }
  const { problems, report, onconfirm }: Props = $props();
  const PLACES: Record<RemedyLink['to'], string> = {
    archive: 'Open the archive',
    dataset: 'Open the data',
    study: 'Open the strategy',
    portfolio: 'Open the portfolio',
    account: 'Open the account',
    orders: 'Open the orders',
    instruments: 'Open the instruments',
    universes: 'Open the funds',
    commentary: 'Edit it',
    report: 'Open the document',
    branding: 'Open the branding',
  };

  function placeOf(link: RemedyLink): string {
    return link.to === 'account' && link.tab ? `Open the ${link.tab.toLowerCase()}` : PLACES[link.to];
  }
</script>

<ul class="stack">
  {#each problems as { kind, message, remedy, link, holds, repairable, monthEnds } (message + remedy)}
    <li class="stack tight">
      <div class="row wrap">
        <p class="grow">
          <span class="badge" class:held={holds}>{PROBLEM_LABELS[kind]}</span>
          {message} <span class="muted">{repairable?.length ? '' : remedy}</span>
        </p>
        {#if (kind === 'old-commentary' || kind === 'other-language') && link?.to === 'commentary' && onconfirm}
          <BusyButton work={() => Promise.resolve(onconfirm(link.block, kind))}>
            {kind === 'old-commentary' ? 'It still stands' : 'Its language is right'}
          </BusyButton>
        {/if}
        {#if monthEnds?.length}
          <BusyButton work={() => repairAll(monthEnds, 'end-month')}>No prices are missing</BusyButton>
        {/if}
        {#if link && (report !== undefined || (link.to !== 'report' && link.to !== 'commentary'))}
          <BusyButton look="quiet" work={() => follow(link, report)}>{placeOf(link)}</BusyButton>
        {/if}
      </div>
      {#if repairable?.length}<RepairButtons {repairable} />{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: 6px;
  }

  p {
    flex-basis: 260px;
  }
</style>
