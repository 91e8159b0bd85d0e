<script lang="ts">
  import { SAMPLE_TAG } from '$contract/library/sample';
  import { call } from '../../../host/service';
  import { run } from '../../../state/commands.svelte';
  import { library } from '../../../state/library.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import { refreshAll } from '../removing';
</script>

<EmptyState
  title="There is no account yet"
  advice="Drop the custodian's file of transactions and its file of positions here. Every account in them appears, with what it holds and what it really earned."
>
  <div class="row wrap">
    <button class="primary" onclick={() => run('importFiles')}>Choose the files</button>
    {#if library.datasets.some(({ tags }) => tags.includes(SAMPLE_TAG))}
      <BusyButton work={() => call('accounts.addSample', {}).then(refreshAll)}>Try it with made-up clients</BusyButton>
    {/if}
  </div>
</EmptyState>
