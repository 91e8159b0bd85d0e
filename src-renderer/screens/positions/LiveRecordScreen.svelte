<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import type { View } from '$contract/exhibits/view';
  import { rulesOf } from '$contract/study/live-record';
  import { reportOf } from '$display/templates';
  import { call } from '../../host/service';
  import { documents } from '../../state/documents.svelte';
  import { studies } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';
  import { act } from '../../state/notices.svelte';

  const { saved, id: studyId, chosenName: name = '' } = $derived(studies.open);
  const rules = $derived(rulesOf(saved, name));
  // A strategy that has been renamed is known by its rules.
  const records = $derived(
    documents.liveRecords.items.filter(
      ({ value }) =>
        value.studyId === studyId && (value.strategy === name || rulesOf(value.study, value.strategy) === rules),
    ),
  );
  let pickedId = $state<number>();
  let endingId = $state<number | null>(null);
  const shown = $derived(records.find(({ id }) => id === pickedId) ?? records.at(-1));
  const isLive = $derived(
    records.some(({ value }) => !value.record.endedOn && rulesOf(value.study, value.strategy) === rules),
  );
  const views = $derived.by((): View[] => {
    if (!shown) return [];
    const { study, strategy, record } = shown.value;
    return (['record', 'backtest'] as const).map((part) => ({
      kind: 'live',
      part,
      recordId: shown.id,
      study,
      strategy,
      record,
    }));
  });

  async function goLive(): Promise<void> {
    await studies.open.written();
    if (studies.open.id !== undefined)
      pickedId = (await call('live.start', { studyId: studies.open.id, strategy: name })).id;
    await documents.liveRecords.refresh();
  }

  async function end(id: number): Promise<void> {
    await call('live.end', { id });
    await documents.liveRecords.refresh();
  }
</script>

<StudyScreen page={shown?.id}>
  {#snippet actions()}<ExportButton report={shown ? reportOf(name, 'Live record', views) : null} />{/snippet}
  {#if shown}
    <div class="card row wrap">
      <select
        aria-label="Record"
        value={shown.id}
        onchange={({ currentTarget }) => (pickedId = Number(currentTarget.value))}
      >
        {#each records as { id, value: { record } } (id)}
          <option value={id}>
            Frozen {dateLabel(record.frozenOn)}{record.endedOn && `, ended ${dateLabel(record.endedOn)}`}
          </option>
        {/each}
      </select>
      <p class="grow">
        {isLive
          ? 'Each month end stores the positions that these rules give.'
          : 'The rules as they stand now are not live. Going live starts a new record, and keeps this one.'}
      </p>
      {#if !isLive}<BusyButton work={goLive}>Go live</BusyButton>{/if}
      {#if !shown.value.record.endedOn}<button onclick={() => (endingId = shown.id)}>End this record</button>{/if}
    </div>
    {#each views as view, place (place)}<ViewExhibits {view} />{/each}
  {:else}
    <EmptyState
      title="A record that a backtest cannot fake"
      advice="Going live freezes this strategy's rules today. Each month end then stores the positions that they give, and the record is earned by those positions alone."
    >
      <BusyButton look="primary" work={goLive}>Go live</BusyButton>
    </EmptyState>
  {/if}
</StudyScreen>
{#if endingId !== null}
  {@const id = endingId}
  <Dialog
    title="End this record"
    action="End it"
    onconfirm={() => act(() => end(id))}
    onclose={() => (endingId = null)}
  >
    <p>It is kept, and no more positions are stored for it. It cannot be taken up again.</p>
  </Dialog>
{/if}
