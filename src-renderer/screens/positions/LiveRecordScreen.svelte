<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { rulesOf } from '$contract/strategies/live-record';
  import { reportOf } from '$display/templates';
  import { call } from '../../host/service';
  import { savedWork } from '../../state/saved-work.svelte';
  import { viewsOfRecord } from '../../state/live-records';
  import { studies } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import EndRecordButton from '../../components/EndRecordButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';

  const { saved, id: studyId, chosenName: name = '' } = $derived(studies.open);
  const rules = $derived(rulesOf(saved, name));
  const records = $derived(
    savedWork.liveRecords.items.filter(({ value }) => value.studyId === studyId && value.strategy === name),
  );
  let pickedId = $state<number>();
  const shown = $derived(records.find(({ id }) => id === pickedId) ?? records.at(-1));
  const isLive = $derived(
    records.some(({ value }) => !value.record.endedOn && rulesOf(value.study, value.strategy) === rules),
  );
  const views = $derived(shown ? viewsOfRecord(shown) : []);

  async function goLive(): Promise<void> {
    await studies.open.written();
    if (studies.open.id !== undefined)
      pickedId = (await call('live.start', { studyId: studies.open.id, strategy: name })).id;
    await savedWork.liveRecords.refresh();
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
      {#if !shown.value.record.endedOn}<EndRecordButton id={shown.id} />{/if}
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
