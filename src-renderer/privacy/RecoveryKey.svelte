<script lang="ts">
  import { today, dayLabel } from '$contract/basics/calendar';
  import { printLines } from '../host/printing';
  import BusyButton from '../components/BusyButton.svelte';

  const { recoveryKey }: { recoveryKey: string } = $props();
  const WARNING =
    'Nothing but your passphrase or this key will open the library. Nobody can reset either, not even Ballast’s makers.';

  const print = (): Promise<boolean> =>
    printLines([
      `Ballast recovery key, ${dayLabel(today())}`,
      recoveryKey,
      'Type it where Ballast asks for the passphrase. After a change of passphrase, it opens only the backups made before.',
      WARNING,
    ]);
</script>

<section class="card stack" aria-label="Recovery key">
  <h3>Your recovery key</h3>
  <code>{recoveryKey}</code>
  <p><strong>{WARNING}</strong> Print it, and keep it away from this computer. Each new passphrase has a new key.</p>
  <div><BusyButton look="primary" work={print}>Print the key</BusyButton></div>
</section>

<style>
  code {
    max-width: 40ch;
    font-size: 16px;
    user-select: all;
  }
</style>
