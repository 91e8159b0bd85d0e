<!-- @component The buttons in the header of an account's or a household's page. -->
<script lang="ts">
  import { showOwner, type Owner } from '../../../state/accounts.svelte';

  const { owner }: { owner: Owner } = $props();
</script>

{#if owner.account && owner.client}
  {@const client = owner.client.id}
  <button onclick={() => showOwner({ client })}>Household</button>
{/if}
