<script lang="ts">
  import { listed } from '$contract/basics/wording';
  import type { ReportEntry } from '$contract/library/entries';
  import { timeLabel } from '../../components/time-label';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';
  import { deliver, notices } from '../../state/notices.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ProblemView from '../../components/ProblemView.svelte';

  const reports = new Live<ReportEntry[]>();
  reports.request(() => call('reports.list', {}));

  async function remake(id: number): Promise<void> {
    const { file, isIdentical } = await call('reports.remake', { id });
    await deliver(file);
    const outcome = isIdentical
      ? 'matches the issued report byte for byte'
      : 'differs from the issued report, since Ballast itself has changed';
    notices.tell({ text: `Made again from the data as it was. It ${outcome}.` });
  }
</script>

{#if reports.problem}
  <ProblemView problem={reports.problem} />
{:else if reports.value?.length === 0}
  <EmptyState
    title="Nothing has been issued yet"
    advice="Each PDF that you export is kept here, with the settings and data behind it."
  />
{:else if reports.value}
  <div class="card">
    <table aria-label="Issued reports">
      <thead><tr><th>Report</th><th>Data</th><th>Issued</th><td></td></tr></thead>
      <tbody>
        {#each reports.value as { id, title, genre, client, pins, createdAt } (id)}
          <tr>
            <th scope="row">
              <h3>{title}</h3>
              <p class="muted">{genre}{client && ` for ${client}`}</p>
            </th>
            <td>
              <p class="muted">
                {listed(
                  pins.map(({ name, version }) => `${name}, version ${version}`),
                  3,
                )}
              </p>
            </td>
            <td class="clipped">{timeLabel(createdAt)}</td>
            <td class="number">
              <BusyButton work={async () => deliver(await call('reports.file', { id }))}>Save a copy</BusyButton>
              <BusyButton work={() => remake(id)}>Make again</BusyButton>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
