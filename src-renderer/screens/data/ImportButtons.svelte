<script lang="ts">
  import Clipboard from '@lucide/svelte/icons/clipboard-paste';
  import Folder from '@lucide/svelte/icons/folder-open';
  import Upload from '@lucide/svelte/icons/upload';
  import Dialog from '../../components/Dialog.svelte';
  import TextBox from '../../components/fields/TextBox.svelte';
  import { pastedCells, pickFiles } from '../../host/picked-files';
  import { startImport } from '../../state/importing.svelte';

  let pasted = $state<string | null>(null);
</script>

<button onclick={() => (pasted = '')}><Clipboard />Paste cells</button>
<button onclick={() => startImport(pickFiles('folder'))}><Folder />Import a folder</button>
<button class="primary" onclick={() => startImport(pickFiles('files'))}><Upload />Import files</button>

{#if pasted !== null}
  <Dialog
    title="Paste cells"
    action="Read them"
    canConfirm={pasted.trim() !== ''}
    onconfirm={() => startImport(pastedCells(pasted ?? ''))}
    onclose={() => (pasted = null)}
  >
    <p>Copy the cells in your spreadsheet, with their headers and dates, and paste them here.</p>
    <TextBox label="Cells" rows={12} wrap="off" pauseMs={0} value={pasted} take={(text) => (pasted = text)} />
    <p class="muted">A spreadsheet copies numbers as it shows them. Show enough decimals first, or import the file.</p>
  </Dialog>
{/if}
