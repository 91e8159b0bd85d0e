<script lang="ts">
  import { showOwner, type Owner } from '../../../state/accounts.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';

  const { owner }: { owner: Owner } = $props();
</script>

<FieldGroup title="Accounts">
  <div>
    {#each owner.accounts as { id, value } (id)}
      <button class="item" onclick={() => showOwner({ account: id })}>
        <span class="clipped">{value.name}</span>
        <span class="muted clipped">{value.number === value.name ? '' : `${value.number} · `}{value.currency}</span>
      </button>
    {/each}
  </div>
</FieldGroup>

<style>
  span:first-child {
    color: var(--accent);
  }
</style>
