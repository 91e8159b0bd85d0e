<!-- @component What a client is sent of an account or a household: its review, and the working of its returns. -->
<script lang="ts">
  import { accountReview } from '$display/account-report';
  import { call } from '../../../host/service';
  import type { Owner } from '../../../state/accounts.svelte';
  import { deliver } from '../../../state/exporting';
  import { libraryContents } from '../../../state/library-contents.svelte';
  import { requireTypingTaken } from '../../../state/typing.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import DocumentButton from '../../../components/DocumentButton.svelte';

  const { owner }: { owner: Owner } = $props();
  const review = $derived(accountReview(owner.subject.of, libraryContents()));

  async function showWorking(): Promise<void> {
    await requireTypingTaken();
    await deliver(await call('accounts.working', owner.subject));
  }
</script>

<BusyButton work={showWorking}>Show the working</BusyButton>
<DocumentButton label="Write the review" look="primary" make={review ? () => review : null} />
