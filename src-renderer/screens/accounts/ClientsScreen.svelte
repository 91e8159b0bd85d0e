<script lang="ts">
  import { ownerOf, shownOwner } from '../../state/accounts.svelte';
  import { firmFigures } from '../../state/client-list.svelte';
  import FirmPage from './firm/FirmPage.svelte';
  import OwnerPage from './owner/OwnerPage.svelte';
  import { followSecurities } from './securities.svelte';

  firmFigures.follow();
  followSecurities();
  const owner = $derived(shownOwner.of && ownerOf(shownOwner.of));
</script>

{#if owner}
  {#key JSON.stringify(owner.subject.of)}<OwnerPage {owner} />{/key}
{:else}
  <FirmPage />
{/if}
