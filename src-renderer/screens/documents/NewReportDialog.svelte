<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Report } from '$contract/documents/report';
  import { comparedNames } from '$contract/strategies/study';
  import {
    STUDY_TEMPLATES,
    reportOf,
    retargeted,
    selectionDocument,
    sideBySideDocument,
    universeReport,
    type StudyTemplate,
  } from '$display/templates';
  import { call } from '../../host/service';
  import { withUsualTemplate } from '../../state/document-templates';
  import { savedWork } from '../../state/saved-work.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { universeSubject, building } from '../../state/reporting.svelte';
  import { studies } from '../../state/study.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import StrategyChooser from '../../components/StrategyChooser.svelte';
  import StudyChooser from '../../components/StudyChooser.svelte';

  const { oncreated, onclose }: { oncreated: () => void; onclose: () => void } = $props();
  const { whole: study, id: studyId, chosenName: strategy } = $derived(studies.open);
  const subject = $derived(strategy ? { study, studyId, strategy, strategies: comparedNames(study) } : null);
  const universes = $derived(
    savedWork.universeComparisons.items.length > 0
      ? universeSubject(savedWork.universeComparisons.items[0].value)
      : null,
  );
  const ofStudy = (name: StudyTemplate): Report | null => subject && STUDY_TEMPLATES[name](subject);

  const offers: { name: string; summary: string; report: Report | null; id?: number }[] = $derived([
    {
      name: 'Factsheet',
      summary: 'Two pages for clients: objective, facts, returns, holdings and risk.',
      report: ofStudy('factsheet'),
    },
    {
      name: 'Strategy review',
      summary: 'A cover, a summary, performance, risk, crises and the reality check.',
      report: ofStudy('review'),
    },
    { name: 'Strategy comparison', summary: 'The strategies ticked under Compare.', report: ofStudy('comparison') },
    {
      name: 'Research appendix',
      summary: 'The main tests under Evidence. Any other can be added there.',
      report: ofStudy('appendix'),
    },
    {
      name: 'Fund selection',
      summary: 'For clients: the universes ticked under Funds, and the shortlist.',
      report: universes && selectionDocument(universes),
    },
    {
      name: 'Universes side by side',
      summary: 'For clients: how those universes differ in return, risk, cost, spread and survival.',
      report: universes && universes.board.universes.length > 1 ? sideBySideDocument(universes) : null,
    },
    {
      name: 'Universe comparison',
      summary: 'The same universes, with the research exhibits.',
      report: universes && universeReport(universes),
    },
    { name: 'Blank', summary: 'Add exhibits from any screen.', report: reportOf('New report', 'Report', []) },
    ...savedWork.templates.items.map(({ id, value }) => ({
      id,
      name: value.genre,
      summary: 'Your template.',
      report: retargeted(value, subject, universes),
    })),
  ]);
  let chosen = $state(0);

  async function create(report: Report | null): Promise<void> {
    if (!report) return;
    const preparing = { text: 'Preparing the report…' };
    notices.tell(preparing);
    const { blocks, omitted } = await call('reports.outline', { report }).finally(() => notices.dismiss(preparing));
    building.id = await savedWork.reports.save({ ...(offers[chosen].id ? report : withUsualTemplate(report)), blocks });
    for (const text of omitted) notices.tell({ text });
    oncreated();
  }
</script>

<Dialog
  title="New report"
  action="Create"
  canConfirm={Boolean(offers.at(chosen)?.report)}
  onconfirm={() => create(offers[chosen].report)}
  {onclose}
>
  <div class="pair"><StudyChooser /><StrategyChooser /></div>
  <div class="stack tight" role="radiogroup" aria-label="Template">
    {#each offers as { id, name, summary, report }, place (id ?? name)}
      <div class="row">
        <label class="row grow">
          <input type="radio" value={place} disabled={!report} bind:group={chosen} />
          <span><strong>{name}</strong><br /><span class="muted">{summary}</span></span>
        </label>
        {#if id}<IconButton
            label="Delete the template {name}"
            icon={Trash}
            onclick={() => act(() => savedWork.templates.remove(id, name))}
          />{/if}
      </div>
    {/each}
  </div>
  {#if !subject}<p class="muted">Most templates need a strategy. Add one under Strategies first.</p>{/if}
  {#if !universes}<p class="muted">To compare universes, tick them under Funds first.</p>{/if}
  <p class="muted">
    A fund's factsheet starts from its page, an account's review from Clients, and a portfolio's review or a proposal
    from Portfolios.
  </p>
</Dialog>

<style>
  strong {
    font-weight: 600;
  }
</style>
