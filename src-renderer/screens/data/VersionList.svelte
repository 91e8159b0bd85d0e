<script lang="ts">
  import type { DatasetDetail } from '$contract/library/entries';
  import { timeLabel } from '../../components/time-label';
  import { goBack } from '../../state/repairing';
  import BusyButton from '../../components/BusyButton.svelte';

  const { detail }: { detail: DatasetDetail } = $props();
</script>

<div class="card stack">
  <p class="muted">
    Every change makes a new version, and none is ever altered. Studies use the latest; a report keeps its own.
  </p>
  <table aria-label="Versions">
    <thead><tr><th>Version</th><th>Made</th><th>Change</th><td></td></tr></thead>
    <tbody>
      {#each detail.versions as { number, createdAt, summary } (number)}
        <tr>
          <th scope="row">{number}</th>
          <td class="made">{timeLabel(createdAt)}</td>
          <td><p>{summary}</p></td>
          <td class="number">
            {#if number === detail.version}
              <span class="badge">In use</span>
            {:else}
              <BusyButton work={() => goBack(detail.id, number)}>Go back to this</BusyButton>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .made {
    white-space: nowrap;
  }
</style>
