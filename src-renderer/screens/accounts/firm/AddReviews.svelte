<!-- @component Saves a review for each client who has accounts and no review of them, so that month end makes them all. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { missingReviews } from '$display/account-report';
  import { call } from '../../../host/service';
  import { withUsualTemplate } from '../../../state/document-templates';
  import { libraryContents } from '../../../state/library-contents.svelte';
  import { goTo } from '../../../state/navigation.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';

  const missing = $derived(
    missingReviews(
      savedWork.reports.items.map(({ value }) => value),
      libraryContents(),
    ),
  );

  async function add(): Promise<void> {
    const { ids } = await call('reports.saveMany', { reports: copyOf(missing.map(withUsualTemplate)) });
    await savedWork.reports.refresh();
    notices.tell({ text: `Added ${counted(ids.length, 'account review')} to month end.` });
    goTo('Home');
  }
</script>

{#if missing.length > 0}<BusyButton work={add}>Add {counted(missing.length, 'review')} to month end</BusyButton>{/if}
