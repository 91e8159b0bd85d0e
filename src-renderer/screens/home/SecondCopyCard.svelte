<!-- @component Says when the last good copy in the second folder for backups is old. -->
<script lang="ts">
  import { folders } from '../../state/folders.svelte';
  import { act } from '../../state/notices.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import { timeLabel } from '../../components/time-label';

  const OLD_AFTER_MS = 7 * 86_400_000;
  const copy = $derived(folders.secondCopy);
  const isOld = $derived(copy && (copy.madeAt ? Date.now() - Date.parse(copy.madeAt) > OLD_AFTER_MS : copy.problem));
  void act(() => folders.copyBackup());
</script>

{#if copy && isOld}
  <section class="card row wrap" aria-label="Backups">
    <p class="grow">
      <strong>
        {copy.madeAt
          ? `The last good backup in your second folder is from ${timeLabel(copy.madeAt)}.`
          : 'Your second folder has no good backup.'}
      </strong>
      <span class="muted">{copy.problem?.message} {copy.problem?.remedy}</span>
    </p>
    <BusyButton work={() => folders.backUpNow()}>Back up now</BusyButton>
  </section>
{/if}
