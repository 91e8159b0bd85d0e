<script lang="ts">
  import type { Owner } from '../../../state/accounts.svelte';
  import UndoButtons from '../../../components/UndoButtons.svelte';
  import AccountBreaks from './AccountBreaks.svelte';
  import { BookEdits } from './book-edits';

  const { owner }: { owner: Owner } = $props();
  const edits = new BookEdits();
</script>

<div class="row">
  <p class="muted grow">
    A break is a difference between the books and the custodian's positions. It holds the client's documents until it is
    mended or explained.
  </p>
  <UndoButtons history={edits.history} />
</div>
{#each owner.accounts as account (account.id)}<AccountBreaks {account} {edits} />{/each}
