<!-- @component Tells which public files a paper needs, takes them, and opens the study that reproduces it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/circle-check';
  import Circle from '@lucide/svelte/icons/circle-dashed';
  import { listed } from '$contract/basics/wording';
  import {
    PAPERS,
    PAPER_NAMES,
    PUBLISHERS,
    filesFor,
    isFileOf,
    missingFiles,
    type PaperName,
    type WantedFile,
  } from '$contract/strategies/papers';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { droppedFiles, pickFiles, type PickedFile } from '../host/picked-files';
  import { call } from '../host/service';
  import { upload } from '../host/upload';
  import { library } from '../state/library.svelte';
  import { goTo } from '../state/navigation.svelte';
  import { act } from '../state/notices.svelte';
  import { studies } from '../state/study.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let paper = $state<PaperName>(PAPER_NAMES[0]);
  /** The newest first. They stay when another paper is chosen, since the papers share files. */
  let files = $state.raw<PickedFile[]>([]);
  let isOver = $state(false);

  const wanted = $derived(filesFor(paper));
  const fileFor = (file: WantedFile): PickedFile | undefined => files.find(({ name }) => isFileOf(file, name));
  const missing = $derived(missingFiles(paper, (file) => fileFor(file) !== undefined));
  const unused = $derived(files.filter(({ name }) => !wanted.some((file) => isFileOf(file, name))));

  function take(picked: Promise<PickedFile[]>): void {
    void act(async () => {
      const added = await picked;
      files = [...added, ...files];
    });
  }

  // The window would take a drop as an import.
  function ondragover(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    isOver = true;
  }

  function ondrop(event: DragEvent): void {
    ondragover(event);
    isOver = false;
    if (event.dataTransfer) take(droppedFiles(event.dataTransfer));
  }

  async function reproduce(): Promise<void> {
    const ids = await upload(wanted.flatMap((file) => fileFor(file) ?? []));
    const { id } = await call('studies.reproduce', { paper, files: ids });
    await library.refresh();
    await studies.show(id);
    goTo('Strategies', 'Evidence');
    onclose();
  }
</script>

<svelte:window ondragovercapture={ondragover} ondropcapture={ondrop} ondragleave={() => (isOver = false)} />

<Dialog title="Reproduce a paper" width={860} {onclose}>
  <div class="panes">
    <ul aria-label="Papers">
      {#each PAPER_NAMES as name (name)}
        <li>
          <button type="button" class="item" aria-current={name === paper} onclick={() => (paper = name)}>
            <strong>{PAPERS[name].authors}</strong>
            <small class="muted">{PAPERS[name].title}</small>
          </button>
        </li>
      {/each}
    </ul>
    <div class="stack">
      <p>{PAPERS[paper].scope}</p>
      <div class="files stack" class:over={isOver}>
        {#each Map.groupBy(wanted, ({ publisher }) => publisher) as [publisher, own] (publisher)}
          <div>
            <h3>{PUBLISHERS[publisher].name}</h3>
            <p class="address muted">{PUBLISHERS[publisher].address}</p>
            <ul aria-label={PUBLISHERS[publisher].name}>
              {#each own as file (file.name)}
                {@const isGiven = fileFor(file) !== undefined}
                <li class="row" class:given={isGiven}>
                  {#if isGiven}<Check />{:else}<Circle />{/if}
                  <span class="grow">{file.name}</span>
                  <small class="muted">
                    {isGiven ? 'Given' : missing.some(({ name }) => name === file.name) ? 'Needed' : 'Optional'}
                  </small>
                </li>
              {/each}
            </ul>
          </div>
        {/each}
        <div class="row">
          <p class="grow muted">Download them, and drop them here, zipped or not. Ballast fetches nothing itself.</p>
          <button type="button" onclick={() => take(pickFiles('files'))}>Choose files</button>
        </div>
      </div>
      {#if unused.length > 0}
        <p class="muted">
          Not among this paper's files: {listed(
            unused.map(({ name }) => name),
            2,
          )}.
        </p>
      {/if}
    </div>
  </div>
  {#snippet buttons()}
    <BusyButton look="primary" disabled={missing.length > 0} work={reproduce}>Reproduce</BusyButton>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 4fr);
    gap: 20px;
    min-height: min(440px, 60vh);
  }

  .panes > ul {
    margin-left: -10px;
  }

  .panes > .stack {
    align-content: start;
  }

  .files {
    padding: 12px 14px;
    border: 1px dashed var(--edge);
    border-radius: var(--radius);
  }

  .over {
    border-color: var(--accent);
    background: var(--chosen);
  }

  .address {
    margin-bottom: 4px;
    user-select: all;
  }

  .address,
  .grow {
    overflow-wrap: anywhere;
  }

  .files li {
    min-height: 22px;
  }

  .given {
    color: var(--accent);
  }
</style>
