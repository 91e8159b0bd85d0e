<!-- @component Shown from when the first real client is added, until a passphrase is set or declined. -->
<script lang="ts">
  import { lock } from '../state/lock.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { opened } from '../state/opening.svelte';
  import { savedWork } from '../state/saved-work.svelte';
  import BusyButton from '../components/BusyButton.svelte';

  const hasRealClient = $derived(
    savedWork.clientAccounts.items.some(({ value }) => !value.isMadeUp) ||
      savedWork.clients.items.some(({ value }) => !/^Sample client$|\(made up\)$/.test(value.name)),
  );
</script>

{#if hasRealClient && !lock.status.isLocked && !lock.privacy.isDeclined && opened.value?.isReadOnly === false}
  <section class="card row wrap" aria-label="Privacy">
    <p class="grow">This library now holds a real client. Without a passphrase, anyone with its file can read it.</p>
    <button class="primary" onclick={() => (navigation.dialog = 'privacy')}>Set a passphrase</button>
    <BusyButton look="quiet" work={() => savedWork.privacy.saveOnly({ ...lock.privacy, isDeclined: true })}>
      No, thank you
    </BusyButton>
  </section>
{/if}

<style>
  section {
    padding-block: 8px;
    border-width: 1px 0 0;
    border-radius: 0;
  }
</style>
