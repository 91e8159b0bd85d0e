<!-- @component The buttons in the header of the firm's page. -->
<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import { showFirm } from '../../../state/accounts.svelte';
  import { run } from '../../../state/commands.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import ClientDialog from '../../../dialogs/ClientDialog.svelte';
  import NewAccountDialog from '../NewAccountDialog.svelte';
  import AddReviews from './AddReviews.svelte';
  import FirmOverviewButton from './FirmOverviewButton.svelte';
  import { listChoices } from './list-choices.svelte';

  let dialog = $state<'client' | 'account' | null>(null);
  const onclose = (): void => void (dialog = null);

  function showAdded(id: number): void {
    listChoices.query = '';
    notices.tell({ text: `Added ${quoted(savedWork.clients.find(id)?.name ?? '')}.` });
    showFirm();
  }
</script>

<FirmOverviewButton />
<AddReviews />
<button onclick={() => (dialog = 'client')}>New client</button>
<button onclick={() => (dialog = 'account')}>New account</button>
<button class="primary" onclick={() => run('importFiles')}>Import the custodian's files</button>
{#if dialog === 'client'}<ClientDialog onadded={showAdded} {onclose} />{/if}
{#if dialog === 'account'}<NewAccountDialog {onclose} />{/if}
