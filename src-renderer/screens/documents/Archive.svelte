<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, listed, quoted } from '$contract/basics/wording';
  import type { ArchiveTally, ReportEntry } from '$contract/library/entries';
  import type { Restatement } from '$contract/documents/month-end';
  import { FORMAT_WORDS, restatementLines } from '$display/restatement-words';
  import { timeLabel } from '../../components/time-label';
  import { call } from '../../host/service';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { deliver, print } from '../../state/exporting';
  import { notices } from '../../state/notices.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import PdfPasswordDialog from '../../components/PdfPasswordDialog.svelte';

  const PAGE = 50;
  let [client, month] = $state(['', '']);
  let soughtTitle = $state<string>();
  $effect.pre(() => {
    if (navigation.sought === undefined || navigation.dialog) return;
    [soughtTitle, client, month, navigation.sought] = [navigation.sought, '', '', undefined];
  });
  let limit = $state(PAGE);
  let protecting = $state<number | null>(null);
  const filter = $derived({ title: soughtTitle, client: client || undefined, month: month || undefined });
  const [reports, tally] = [new Live<ReportEntry[]>(), new Live<ArchiveTally>()];
  $effect(() => {
    const [own, page] = [filter, { ...filter, limit }];
    void library.datasets;
    tally.request(() => call('reports.tally', own));
    reports.request(() => call('reports.list', page));
  });
  const shown = $derived(reports.value ?? []);
  const restatements = new Live<Restatement[]>();
  $effect(() => {
    const ids = shown.map(({ id }) => id);
    if (ids.length > 0) restatements.request(() => call('reports.restated', { ids }));
  });

  async function remake(id: number, password?: string): Promise<void> {
    const { file, isIdentical } = await call('reports.remake', { id, password });
    await deliver(file);
    const outcome = isIdentical
      ? `matches the issued report${password ? ', and has a password' : ' byte for byte'}`
      : 'differs from the issued report, since Ballast itself has changed';
    notices.tell({ text: `Made again from the data as it was. It ${outcome}.` });
  }
</script>

{#if reports.problem}
  <ProblemView problem={reports.problem} />
{:else if tally.value?.count === 0 && !client && !month && !soughtTitle}
  <EmptyState
    title="Nothing has been issued yet"
    advice="Each document that you export is kept here, with the settings and data behind it."
  />
{:else if reports.value && tally.value}
  {@const { count, clients, months } = tally.value}
  <div class="card stack" aria-busy={restatements.isBusy}>
    <div class="row wrap">
      <select aria-label="Client" bind:value={client}>
        <option value="">All clients</option>
        {#each clients as each (each)}<option>{each}</option>{/each}
      </select>
      <select aria-label="Month" bind:value={month}>
        <option value="">All months</option>
        {#each months.toReversed() as each (each)}<option value={each}>{dateLabel(each)}</option>{/each}
      </select>
      <span class="muted">{counted(count, 'document')}{soughtTitle && ` titled ${quoted(soughtTitle)}`}</span>
      {#if soughtTitle}<button class="quiet" onclick={() => (soughtTitle = undefined)}>Show every title</button>{/if}
    </div>
    <table aria-label="Issued reports">
      <thead><tr><th>Report</th><th>Data</th><th>Issued</th><td class="actions"></td></tr></thead>
      <tbody>
        {#each shown as { id, title, genre, client, month, accepted, pins, createdAt, format } (id)}
          {@const restatement = restatements.value?.find((each) => each.id === id)}
          <tr>
            <th scope="row">
              <h3>{title}</h3>
              <p class="muted">
                {genre}{client && client !== title ? ` for ${client}` : ''}{month &&
                  `, ${dateLabel(month)}`}{FORMAT_WORDS[format]}
              </p>
              {#each accepted as message (message)}<p>
                  <span class="badge warning">Sent anyway</span>
                  {message}
                </p>{/each}
              {#if restatement}
                {@const [heading, ...lines] = restatementLines(restatement)}
                <p><span class="badge held">Restated</span> {heading}</p>
                <ul class="muted">
                  {#each lines as line, place (place)}<li>{line}</li>{/each}
                </ul>
              {/if}
            </th>
            <td>
              <p class="muted">
                {listed(
                  pins.map(({ name, version }) => `${name} (version ${version})`),
                  3,
                )}
              </p>
            </td>
            <td>{timeLabel(createdAt)}</td>
            <td>
              <div class="row wrap">
                <BusyButton work={async () => deliver(await call('reports.file', { id }))}>Save a copy</BusyButton>
                {#if format === 'pdf'}<BusyButton work={async () => print(await call('reports.file', { id }))}>
                    Print
                  </BusyButton>
                  <BusyButton work={() => remake(id)}>Make again</BusyButton>
                  <IconButton
                    label="Make again with a password"
                    icon={KeyRound}
                    onclick={() => (protecting = id)}
                  />{/if}
              </div>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if count > limit}<div><button onclick={() => (limit += PAGE)}>Show more</button></div>{/if}
  </div>
{/if}
{#if protecting}
  {@const id = protecting}
  <PdfPasswordDialog write={(password) => remake(id, password)} onclose={() => (protecting = null)} />
{/if}

<style>
  .actions {
    width: 24rem;
  }
</style>
