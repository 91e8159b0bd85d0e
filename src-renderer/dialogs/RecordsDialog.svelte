<!-- @component The live records whose strategies have been deleted, which no study shows. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { titleOf } from '$contract/strategies/study';
  import { recordsLeftBehind, viewsOfRecord } from '../state/live-records';
  import Dialog from '../components/Dialog.svelte';
  import EndRecordButton from '../components/EndRecordButton.svelte';
  import ViewExhibits from '../components/exhibits/ViewExhibits.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const records = $derived(recordsLeftBehind());
  let pickedId = $state<number>();
  const shown = $derived(records.find(({ id }) => id === pickedId) ?? records.at(-1));
</script>

<Dialog title="Live records of deleted strategies" width={900} isForm={false} {onclose}>
  {#if shown}
    <div class="row wrap">
      <select
        class="grow"
        aria-label="Record"
        value={shown.id}
        onchange={({ currentTarget }) => (pickedId = Number(currentTarget.value))}
      >
        {#each records as { id, value: { study, strategy, record } } (id)}
          <option value={id}>{titleOf(study)}: {strategy}, frozen {dateLabel(record.frozenOn)}</option>
        {/each}
      </select>
      {#if !shown.value.record.endedOn}<EndRecordButton id={shown.id} />{/if}
    </div>
    {#each viewsOfRecord(shown) as view, place (place)}<ViewExhibits {view} />{/each}
  {:else}
    <p class="muted">There is none. A strategy's own records are under its Live record.</p>
  {/if}
</Dialog>
