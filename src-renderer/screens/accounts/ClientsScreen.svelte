<script lang="ts">
  import { ownerOf, shownOwner } from '../../state/accounts.svelte';
  import FirmPage from './firm/FirmPage.svelte';
  import OwnerPage from './owner/OwnerPage.svelte';

  const owner = $derived(shownOwner.of && ownerOf(shownOwner.of));
</script>

{#if owner}
  {#key JSON.stringify(owner.subject.of)}<OwnerPage {owner} />{/key}
{:else}
  <FirmPage />
{/if}
