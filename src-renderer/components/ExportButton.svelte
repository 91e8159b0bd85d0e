<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { Report } from '$contract/exhibits/report';
  import { offer } from '../state/commands.svelte';
  import { issueReport } from '../state/reporting.svelte';
  import BusyButton from './BusyButton.svelte';

  /** Null while there is nothing to export. */
  const { report }: { report: Report | null } = $props();
  let button: BusyButton;
  offer('exportPdf', () => report && button.press());
</script>

<BusyButton bind:this={button} look="primary" disabled={!report} work={async () => report && issueReport(report)}>
  <FileDown />Export PDF
</BusyButton>
