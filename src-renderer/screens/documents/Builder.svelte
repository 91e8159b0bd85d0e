<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { LOCALES } from '$contract/basics/locales';
  import { quoted } from '$contract/basics/wording';
  import type { CallOutputs } from '$contract/calls/calls';
  import type { DocumentFields } from '$contract/documents/client-document';
  import { holding, type ProblemKind } from '$contract/documents/document-check';
  import { layoutOf } from '$contract/documents/layout';
  import type { Report } from '$contract/documents/report';
  import type { Stored } from '$contract/library/plain-items';
  import { confirmed } from '$compose/documents/commentary-state';
  import { fundOf, otherSubjects } from '$display/document-copies';
  import { call } from '../../host/service';
  import { savedWork } from '../../state/saved-work.svelte';
  import { historyOf } from '../../state/history.svelte';
  import { libraryContents } from '../../state/library-contents.svelte';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { copyOf } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import { isOfAFund } from '$contract/exhibits/view';
  import { reportSchema } from '$contract/documents/report';
  import { guardTyping } from '../../state/guards.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import ProblemList from '../../components/ProblemList.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import Screen from '../../components/Screen.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import BlockList from './BlockList.svelte';
  import CopiesDialog from './CopiesDialog.svelte';
  import LookFields from './document/LookFields.svelte';
  import SourceFields from './document/SourceFields.svelte';
  import LayoutFields from './sections/LayoutFields.svelte';
  import ReplayField from './document/ReplayField.svelte';
  import SubjectFields from './document/SubjectFields.svelte';
  import PdfPreview from './PdfPreview.svelte';

  const { stored, tabs }: { stored: Stored<'report'>; tabs: Snippet } = $props();
  const { id, value } = untrack(() => stored);
  let report = $state(copyOf(value));
  guardTyping(reportSchema, () => report);
  /** The document's template, while it is being edited here. */
  let edited = $state.raw<Stored<'documentTemplate'> | null>(null);
  const history = historyOf(
    () => ({ report, edited }),
    (earlier) => ({ report, edited } = earlier),
  );
  // Starting an edit is an undo step of its own, so that undoing passes through the template as it was.
  const isEditing = $derived(edited !== null);
  $effect(() => void (isEditing && history.endStep()));
  const preview = new Live<CallOutputs['reports.preview']>();
  let savesUnderWay = 0;
  let savedText = JSON.stringify(value);
  // They stay while the preview fails, since the remedy may be in one of them.
  let fields = $state.raw<DocumentFields>();
  $effect(() => void (fields = preview.value?.fields ?? untrack(() => fields)));

  // Unlike a strategy's settings, a report is stored even while it fails, since the fault may lie in the data.
  $effect(() => {
    const text = JSON.stringify(report);
    if (text !== savedText) void act(() => savedWork.reports.save(JSON.parse(text) as Report, () => id));
    savedText = text;
  });

  $effect(() => {
    if (!edited) return;
    const { id: templateId, value: draft } = edited;
    const now = untrack(() => savedWork.documentTemplates.find(templateId));
    // Only its layout is edited here, so an undo leaves its name as it is.
    const changed = now && copyOf({ ...now, ...layoutOf(draft) });
    if (changed && (savesUnderWay > 0 || JSON.stringify(layoutOf(now)) !== JSON.stringify(layoutOf(changed)))) {
      savesUnderWay++;
      void act(() => savedWork.documentTemplates.save(changed, () => templateId).finally(() => savesUnderWay--));
    }
  });

  $effect(() => {
    void [savedWork.brandings.items, savedWork.documentTemplates.items, library.datasets];
    const input = { report: copyOf(report) };
    preview.request(() => call('reports.preview', input));
  });

  function takeStored(): void {
    report = copyOf(savedWork.reports.find(id) ?? report);
  }

  const month = $derived(report.asOf ?? preview.value?.check.month ?? fields?.month);
  const others = $derived(otherSubjects(value, libraryContents()));
  const isResearch = !value.document && value.views.every((view) => view.kind !== 'portfolio') && !fundOf(value);
  let isCopying = $state(false);

  function confirmCommentary(place: number, kind: ProblemKind): void {
    report.blocks[place] = confirmed(report.blocks[place], kind, { month, language: report.language });
  }

  async function saveAsTemplate(): Promise<void> {
    await savedWork.templates.save(copyOf({ ...report, client: undefined, asOf: undefined }));
    notices.tell({ text: `Saved as the template ${quoted(report.genre)}.` });
  }
  const isFundFactsheet = $derived(report.document?.template === 'factsheet' && isOfAFund(report.views.at(0)));
</script>

<Screen title="Reports">
  {#snippet bar()}{@render tabs()}<UndoButtons {history} /><ExportButton
      report={preview.value && report}
      savedId={id}
    />{/snippet}
  {#snippet settings()}
    <TextField label="Title" value={report.title} isRequired onchange={(text) => (report.title = text)} />
    {#if report.document}
      <SubjectFields bind:settings={report.document} bind:subject={report.views[0]} {fields} />
      {#if report.document.template === 'decision-paper'}<ReplayField bind:report />{/if}
    {/if}
    <FieldGroup title={report.document ? 'Commentary and additions' : 'Contents'}>
      <BlockList bind:blocks={report.blocks} {month} language={report.language ?? 'en'} {fields} />
    </FieldGroup>
    {#if report.document}
      <LayoutFields bind:report bind:edited settings={report.document} {fields} onmanaged={takeStored} />
      {#if fields}<SourceFields bind:settings={report.document} {fields} />{/if}
    {/if}
    <div class="pair">
      <LookFields bind:report />
      <TextField label="Kind of report" value={report.genre} isRequired onchange={(text) => (report.genre = text)} />
      {#if !report.views.some(({ kind }) => kind === 'firm')}
        <TextField
          label="Client"
          value={report.client ?? ''}
          onchange={(text) => (report.client = text || undefined)}
        />
      {/if}
      <MonthField label="As of" blank="The latest" bind:value={report.asOf} />
      <!-- A fund's factsheet has its currency beside its exchange rates. -->
      {#if report.currency !== undefined || !isFundFactsheet}
        <CurrencyField
          label="Currency"
          hint="Data that states another currency is converted to it, which needs exchange rates."
          blank="Not stated"
          bind:value={report.currency}
        />
      {/if}
      <ChoiceField
        label="Paper"
        options={[
          ['A4', 'A4'],
          ['Letter', 'Letter'],
        ]}
        bind:value={report.paper}
      />
      <ChoiceField
        label="Numbers and dates"
        options={Object.entries(LOCALES) as [Report['locale'], string][]}
        bind:value={report.locale}
      />
    </div>
    <CheckField label="With a cover page" bind:checked={report.hasCover} />
    <CheckField
      label="Issue it at each month end"
      bind:checked={() => !report.skipsMonthEnd, (isOn) => (report.skipsMonthEnd = !isOn || undefined)}
    />
    <div class="row wrap">
      {#if others.length > 0}<button onclick={() => (isCopying = true)}>Make it for others</button>{/if}
      {#if isResearch}<BusyButton work={saveAsTemplate}>Save as template</BusyButton>{/if}
      <BusyButton work={() => savedWork.reports.remove(id, report.title)}>Delete</BusyButton>
    </div>
  {/snippet}
  <div class="stack" aria-busy={preview.isBusy}>
    {#if preview.problem}
      <ProblemView problem={preview.problem} />
    {:else if preview.value}
      {@const { file, check } = preview.value}
      {#if check.problems.length > 0}
        <section class="card stack tight" aria-label="Before you send it">
          <h2>{holding(check.problems).length > 0 ? 'Held until this is settled' : 'Before you send it'}</h2>
          <ProblemList problems={check.problems} onconfirm={confirmCommentary} />
        </section>
      {/if}
      <PdfPreview base64={file.base64} />
    {:else}
      <p class="muted">Making the PDF…</p>
    {/if}
  </div>
</Screen>
{#if isCopying}<CopiesDialog
    template={report}
    firstDraft={fields?.firstDraft}
    others={otherSubjects(copyOf(report), libraryContents())}
    onclose={() => (isCopying = false)}
  />{/if}
