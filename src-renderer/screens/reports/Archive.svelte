<script lang="ts">
  import type { ReportEntry } from '$contract/library';
  import { listed } from '$contract/wording';
  import BusyButton from '../../components/BusyButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import Screen from '../../components/Screen.svelte';
  import { timeLabel } from '../../components/time-label';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { deliver, notices } from '../../state/notices.svelte';

  const reports = new Live<ReportEntry[]>();
  reports.request(() => call('reports.list', {}));

  async function remake(id: number): Promise<void> {
    const { file, isIdentical } = await call('reports.remake', { id });
    await deliver(file);
    notices.tell({
      text: isIdentical
        ? 'Made again from the data as it was. It matches the issued report byte for byte.'
        : 'Made again from the data as it was. It differs from the issued report, since Ballast itself has changed.',
    });
  }
</script>

<Screen title="Reports">
  {#if reports.problem}
    <ProblemView problem={reports.problem} />
  {:else if reports.value?.length === 0}
    <EmptyState
      title="No report yet"
      advice="Each PDF that you export is kept here, with the settings and data behind it."
    >
      <button class="primary" onclick={() => (navigation.screen = 'Compare')}>Go to Compare</button>
    </EmptyState>
  {:else if reports.value}
    <div class="card">
      <table aria-label="Issued reports">
        <thead><tr><th>Report</th><th>Issued</th><td></td></tr></thead>
        <tbody>
          {#each reports.value as { id, title, strategies, createdAt } (id)}
            <tr>
              <th scope="row">
                <h3>{title}</h3>
                <p class="muted">{listed(strategies, 8)}</p>
              </th>
              <td>{timeLabel(createdAt)}</td>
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
</Screen>
