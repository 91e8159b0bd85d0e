<!-- @component Exports or prints a report once it has passed the check before issue, or once the user chooses to go ahead. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import FileDown from '@lucide/svelte/icons/file-down';
  import { holding, warningOf, type DocumentProblem } from '$contract/documents/document-check';
  import type { Report, ReportFormat } from '$contract/documents/report';
  import { call } from '../host/service';
  import { offer } from '../state/commands.svelte';
  import { deliver, print } from '../state/exporting';
  import { library } from '../state/library.svelte';
  import { act, notices } from '../state/notices.svelte';
  import { send } from '../state/reporting.svelte';
  import { requireTypingTaken } from '../state/typing.svelte';
  import BusyButton from './BusyButton.svelte';
  import Dialog from './Dialog.svelte';
  import Menu from './Menu.svelte';
  import ProblemList from './ProblemList.svelte';
  import PdfPasswordDialog from './PdfPasswordDialog.svelte';

  interface Props {
    /** Null while there is nothing to export. */
    report: Report | null;
    /** For a saved report, whose lesser problems are already shown. */
    savedId?: number;
  }
  const { report, savedId }: Props = $props();
  let button: BusyButton;
  type Way = ReportFormat | 'paper';
  let held = $state.raw<{ way: Way; problems: DocumentProblem[]; password?: string } | null>(null);
  let isAskingPassword = $state(false);
  offer('exportPdf', () => report && button.press());
  offer('print', () => exportAs('paper'));
  // A repair from the dialog leaves its list out of date.
  $effect(() => void (library.datasets, (held = null)));

  async function exportAs(way: Way, accepted: string[] = [], password?: string): Promise<void> {
    await requireTypingTaken();
    if (!report) return;
    const format = way === 'paper' ? 'pdf' : way;
    const { check, outgoing } = await call('reports.export', { report, savedId, accepted, format, password });
    if (!outgoing) return void (held = { way, problems: holding(check.problems), password });
    const lesser = check.problems.filter(({ holds }) => !holds).map(warningOf);
    if ((await send(outgoing, way === 'paper' ? print : deliver)) && savedId === undefined && lesser.length > 0)
      notices.tell({ text: lesser.join(' ') });
  }
</script>

<div class="row">
  <BusyButton bind:this={button} look="primary" disabled={!report} work={() => exportAs('pdf')}>
    <FileDown />Export PDF
  </BusyButton>
  {#if report}
    <Menu label="Other formats">
      {#snippet face()}<ChevronDown />{/snippet}
      {#snippet children(close)}
        <button class="item" onclick={() => (close(), (isAskingPassword = true))}>PDF with a password…</button>
        <button class="item" onclick={() => (close(), act(() => exportAs('pptx')))}>Slides, for PowerPoint</button>
        <button class="item" onclick={() => (close(), act(() => exportAs('xlsx')))}>Its numbers, for Excel</button>
        <button class="item" onclick={() => (close(), act(() => exportAs('paper')))}>Print…</button>
      {/snippet}
    </Menu>
  {/if}
</div>

{#if isAskingPassword}
  <PdfPasswordDialog write={(password) => exportAs('pdf', [], password)} onclose={() => (isAskingPassword = false)} />
{/if}
{#if held}
  {@const { way, problems, password } = held}
  <Dialog
    title="This document is held"
    action={way === 'paper' ? 'Print it anyway' : 'Export it anyway'}
    width={680}
    onconfirm={() =>
      void act(() =>
        exportAs(
          way,
          problems.map(({ message }) => message),
          password,
        ),
      )}
    onclose={() => (held = null)}
  >
    <ProblemList {problems} />
    <p class="muted">If you go ahead, that choice is kept with the document in the archive.</p>
  </Dialog>
{/if}

<style>
  div {
    flex: none;
    gap: 2px;
  }
</style>
