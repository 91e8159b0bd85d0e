<script lang="ts">
  import { call } from '../../../host/service';
  import { refreshBooks, showOwner } from '../../../state/accounts.svelte';
  import { library } from '../../../state/library.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';

  async function addSample(): Promise<void> {
    await call('accounts.addSample', {});
    await Promise.all([library.refresh(), savedWork.benchmarks.refresh(), savedWork.portfolios.refresh()]);
    await refreshBooks();
  }
</script>

<div class="card">
  {#each savedWork.clientAccounts.items as { id, value } (id)}
    <button class="item" onclick={() => showOwner({ account: id })}>{value.name}</button>
  {:else}
    <BusyButton work={addSample}>Add made-up clients</BusyButton>
  {/each}
</div>
