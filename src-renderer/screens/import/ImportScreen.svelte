<script lang="ts">
  import { counted, quoted } from '$contract/basics/wording';
  import type { Import } from '../../state/importing.svelte';
  import { act } from '../../state/notices.svelte';
  import { requireTypingTaken } from '../../state/typing.svelte';
  import ChartView from '../../components/exhibits/ChartView.svelte';
  import NoteView from '../../components/exhibits/NoteView.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import Later from '../../components/Later.svelte';
  import Screen from '../../components/Screen.svelte';
  import CellGrid from './CellGrid.svelte';
  import ChangeList from './ChangeList.svelte';
  import ImportChoices from './ImportChoices.svelte';
  import ImportProblem from './ImportProblem.svelte';
  import LabelTypes from './LabelTypes.svelte';
  import MappingFields from './MappingFields.svelte';
  import PartList from './PartList.svelte';
  import ReadSeries from './ReadSeries.svelte';
  import UpdateQuestions from './UpdateQuestions.svelte';

  let { current = $bindable() }: { current: Import } = $props();
  const { shown, parts, work } = $derived(current);
  const { preview, problem, into } = $derived(shown);
  const files = $derived(shown.files.length > 0 ? shown.files : current.files);
  const fileCount = $derived(preview?.fileCount ?? files.length);
  const disagreements = $derived(
    preview?.insight.crossChecks.flatMap(({ agrees, text }) => (agrees ? [] : text)) ?? [],
  );
  const routine = $derived(parts.filter(({ isRoutine }) => isRoutine));
</script>

<Screen title={into ? 'Update' : 'Import'}>
  {#snippet bar()}
    <p class="grow clipped">
      {fileCount > 1 ? counted(fileCount, 'file') : files[0].name}{into ? `, into ${into.name}` : ''}
    </p>
    {#if work}
      <span class="muted">{work.label}…</span>
      {#if work.share > 0}<progress aria-label={work.label} value={work.share}></progress>{/if}
    {/if}
    <button disabled={work?.label === 'Storing'} onclick={() => act(() => current.cancel())}>Cancel</button>
    <button
      class:primary={routine.length < 2}
      disabled={!shown.isReady || work !== null}
      onclick={() => act(() => requireTypingTaken().then(() => current.commit()))}
    >
      {into ? 'Update the dataset' : 'Add to the library'}
    </button>
    {#if routine.length > 1}
      <button class="primary" disabled={work !== null} onclick={() => current.commit(routine)}>
        Update {routine.length} datasets
      </button>
    {/if}
  {/snippet}
  {#snippet settings()}
    {#if parts.length > 1}<PartList {current} />{/if}
    {#if preview}
      {#if !into}
        <TextField
          label="Name in the library"
          isRequired
          maxlength={190}
          value={shown.name}
          onchange={(name) => (current.shown.name = name)}
        />
      {/if}
      <fieldset class="stack" disabled={work !== null}>
        <MappingFields {current} {preview} />
        <FieldGroup title="Reading" isOpen><ImportChoices {current} {preview} /></FieldGroup>
      </fieldset>
    {/if}
  {/snippet}
  <fieldset class="stack" disabled={work !== null} aria-busy={work !== null}>
    {#if into && !current.chosen}
      <div class="card row offer">
        <p class="grow">
          {fileCount > 1 ? 'These files continue' : 'This file continues'}
          {quoted(into.name)}, which is in the library.
        </p>
        <button onclick={() => current.importAsNew()}>Import as a new dataset</button>
      </div>
    {/if}
    {#if problem}<ImportProblem {current} {problem} />{/if}
    {#if preview}
      {#if preview.changes}<UpdateQuestions {current} questions={preview.changes.questions} /><ChangeList
          changes={preview.changes}
        />{/if}
      {#if disagreements.length > 0}
        <NoteView
          exhibit={{
            type: 'note',
            id: 'disagrees',
            title: 'The file disagrees with itself',
            tone: 'warning',
            paragraphs: disagreements,
          }}
        />
      {/if}
      {#if preview.insight.cells}
        {@const { cells } = preview.insight}
        <Later><CellGrid {current} {preview} {cells} /></Later>
      {/if}
      {#if preview.insight.labels.length > 0}<LabelTypes {current} labels={preview.insight.labels} />{/if}
      {#if preview.outline}
        {@const { outline } = preview}
        <Later frames={2}><ReadSeries {current} {preview} {outline} /></Later>
      {/if}
      {#if preview.chart}
        {@const { chart } = preview}
        <Later frames={3}><ChartView exhibit={chart} /></Later>
      {/if}
      {#if preview.notes.length > 0}
        <NoteView
          exhibit={{ type: 'note', id: 'read', title: 'How it was read', tone: 'plain', paragraphs: preview.notes }}
        />
      {/if}
    {:else if !problem}
      <p class="muted">Nothing is stored until you have seen how the file is read.</p>
    {/if}
  </fieldset>
</Screen>

<style>
  .offer {
    padding-block: 6px;
    padding-right: 6px;
    border-color: transparent;
    background: var(--chosen);
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
