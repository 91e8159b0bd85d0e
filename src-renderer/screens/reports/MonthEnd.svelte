<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { Issued } from '$contract/library/entries';
  import { call } from '../../host/service';
  import { documents } from '../../state/documents.svelte';
  import { act, deliver } from '../../state/notices.svelte';
  import BusyButton from '../../components/BusyButton.svelte';

  let progress = $state<number | null>(null);
  let results = $state.raw<Issued[]>([]);

  async function issueAll(): Promise<void> {
    [progress, results] = [0, []];
    const issued = await call('reports.issueAll', {}, (share) => (progress = share)).finally(() => (progress = null));
    results = issued.results;
    if (issued.file) await deliver(issued.file);
  }
</script>

<div class="card stack">
  <div class="row">
    <p class="grow">
      First update each dataset under Data. Every saved report is then made again from the latest data, archived, and
      saved in one zip file.
    </p>
    {#if progress !== null}
      <progress aria-label="Progress" value={progress}></progress>
      <button onclick={() => act(() => call('jobs.cancel', {}))}>Stop</button>
    {/if}
    <BusyButton look="primary" work={issueAll}>Issue {counted(documents.reports.items.length, 'report')}</BusyButton>
  </div>
  <table aria-label="Saved reports">
    <thead><tr><th>Report</th><th>Client</th><th>As of</th><th>Outcome</th></tr></thead>
    <tbody>
      {#each documents.reports.items as { id, value }, place (id)}
        {@const result = results.at(place)}
        <tr>
          <th scope="row"><p>{value.genre}: {value.title}</p></th>
          <td><p>{value.client}</p></td>
          <td class="clipped">{value.asOf ?? 'The latest'}</td>
          <td>
            {#if result?.problem}
              <p class="failed">Not issued. {result.problem.message} {result.problem.remedy}</p>
            {:else if result}
              <p>Issued. {result.warnings.join(' ')}</p>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .failed {
    color: var(--danger);
  }
</style>
