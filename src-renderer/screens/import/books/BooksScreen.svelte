<!-- @component What a custodian's files would add to the library, and what must be said first. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { LOOKALIKES_TITLE, booksSummary, lookalikeNotes } from '$display/books-labels';
  import type { BooksImport } from '../../../state/books-import.svelte';
  import type { Import } from '../../../state/importing.svelte';
  import { act } from '../../../state/notices.svelte';
  import NoteView from '../../../components/exhibits/NoteView.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import Screen from '../../../components/Screen.svelte';
  import AccountList from './AccountList.svelte';
  import ColumnMapping from './ColumnMapping.svelte';
  import Corrections from './Corrections.svelte';
  import FileList from './FileList.svelte';
  import FileQuestion from './FileQuestion.svelte';
  import FileReading from './FileReading.svelte';
  import FileSettings from './FileSettings.svelte';
  import LabelMeanings from './LabelMeanings.svelte';
  import NewClientFields from './NewClientFields.svelte';
  import UnnamedAccount from './UnnamedAccount.svelte';

  const { current, books }: { current: Import; books: BooksImport } = $props();
  const { work } = $derived(current);
  const { preview, problem } = $derived(books);
  const files = $derived(preview?.files ?? []);
  /** The file that the user has turned to. Until then it is the first that needs them. */
  let turnedTo = $state<number>();
  const waiting = $derived(files.findIndex(({ problem, unnamed }) => problem ?? unnamed?.account === null));
  const place = $derived(turnedTo ?? Math.max(0, waiting));
  const file = $derived(files.at(place));
  const disagreements = $derived(
    files.flatMap(({ file, checks }) => checks.flatMap(({ agrees, text }) => (agrees ? [] : `${file}: ${text}`))),
  );
  const later = $derived(current.parts.flatMap((part) => part.files).length);

  const choose: Import['chooseForBooks'] = (at, changes) => {
    // A file stays on show while it is being mapped, though it may be readable by now.
    if (changes.mapping ?? changes.types) turnedTo = at;
    current.chooseForBooks(at, changes);
  };
</script>

<Screen title="Import" page={place}>
  {#snippet bar()}
    <p class="grow clipped">
      {books.files.length > 1 ? counted(books.files.length, 'file') : books.files[0].name}{preview?.accounts.length
        ? `: ${booksSummary(preview.accounts)}`
        : ''}
    </p>
    {#if work}<span class="muted">{work.label}…</span>{/if}
    <button disabled={work?.label === 'Storing'} onclick={() => act(() => current.cancel())}>Cancel</button>
    {#if later > 0 && preview && !books.isReady}
      <button disabled={work !== null} onclick={() => current.skipBooks()}>Go on without these</button>
    {/if}
    <button class="primary" disabled={!books.isReady || work !== null} onclick={() => current.commitBooks()}>
      Add to the accounts
    </button>
  {/snippet}
  {#snippet settings()}
    <FileList {files} {place} onchoose={(chosen) => (turnedTo = chosen)} />
    {#if later > 0}<p class="muted">{counted(later, 'other file')} will be shown next.</p>{/if}
    <fieldset class="stack" disabled={work !== null}>
      {#if books.arriving.some((each) => books.isNewClient(each))}<NewClientFields {books} />{/if}
      {#if file}<FileSettings {current} {books} {file} {place} {choose} />{/if}
    </fieldset>
  {/snippet}
  <fieldset class="stack" disabled={work !== null} aria-busy={work !== null}>
    {#if problem}<ProblemView {problem} />{/if}
    {#if file?.problem}
      <FileQuestion {file} problem={file.problem} choose={(changes) => choose(place, changes)} />
    {:else if waiting >= 0 && waiting !== place}
      <div class="card row">
        <p class="grow">{files[waiting].file} needs an answer before anything can be stored.</p>
        <button onclick={() => (turnedTo = undefined)}>Turn to it</button>
      </div>
    {/if}
    {#if disagreements.length > 0}
      <NoteView
        exhibit={{
          type: 'note',
          id: 'disagrees',
          title: 'A file disagrees with itself',
          tone: 'warning',
          paragraphs: disagreements,
        }}
      />
    {/if}
    {#each files as { file: name, unnamed }, at (at)}
      {#if unnamed}<UnnamedAccount
          {name}
          {unnamed}
          {files}
          {books}
          onchoose={(account) => choose(at, { account })}
        />{/if}
    {/each}
    {#if file}
      {@const isBeingMapped = file.mapped !== null && !file.mapped.isSaved}
      {#if !isBeingMapped}{@render outcome()}{/if}
      {#if file.mapped && isBeingMapped}
        <ColumnMapping mapped={file.mapped} onchange={(mapping) => choose(place, { mapping })} />
      {/if}
      {#if isBeingMapped ? file.labels.length > 0 : file.need === 'types' || books.choices.at(place)?.types}
        <LabelMeanings labels={file.labels} onchange={(rules) => choose(place, books.withTypes(place, rules))} />
      {/if}
      {#if !file.problem}<FileReading {file} />{/if}
      {#if isBeingMapped}{@render outcome()}{/if}
    {:else if !problem}
      <p class="muted">Nothing is stored until you have seen how the files are read.</p>
    {/if}
  </fieldset>
</Screen>

{#snippet outcome()}
  {#if preview && preview.accounts.length > 0}
    {#if !preview.hasNews}<p class="card">Every row is booked already, so there is nothing to add.</p>{/if}
    {#if preview.lookalikes.length > 0}
      {@const paragraphs = lookalikeNotes(preview.lookalikes)}
      <NoteView exhibit={{ type: 'note', id: 'alike', title: LOOKALIKES_TITLE, tone: 'warning', paragraphs }} />
    {/if}
    <AccountList {books} accounts={preview.accounts} />
    {#if preview.corrections.length > 0}<Corrections corrections={preview.corrections} />{/if}
  {/if}
{/snippet}

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
