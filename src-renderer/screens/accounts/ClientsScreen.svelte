<script lang="ts">
  import { ownerOf, shownOwner } from '../../state/accounts.svelte';
  import { firmFigures } from '../../state/client-list.svelte';
  import FirmPage from './firm/FirmPage.svelte';
  import OwnerPage from './owner/OwnerPage.svelte';
  import { followSecurities } from './securities.svelte';
  import { meeting } from '../../state/meeting.svelte';
  import MeetingHome from '../../privacy/MeetingHome.svelte';

  firmFigures.follow();
  followSecurities();
  const owner = $derived(
    (shownOwner.of && ownerOf(shownOwner.of)) ?? (meeting.client && ownerOf({ client: meeting.client })),
  );
</script>

{#if owner}
  {#key JSON.stringify(owner.subject.of)}<OwnerPage {owner} />{/key}
{:else if meeting.client !== null}
  <MeetingHome client={meeting.client} />
{:else}
  <FirmPage />
{/if}
