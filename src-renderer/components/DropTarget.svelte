<!-- @component Imports files that are dropped anywhere in the window, and cells that are pasted on the Data screen. -->
<script lang="ts">
  import { droppedFiles, pastedCells } from '../host/picked-files';
  import { importing, startImport, importUnasked } from '../state/importing.svelte';
  import { navigation } from '../state/navigation.svelte';

  let isOver = $state(false);

  function ondragover(event: DragEvent): void {
    isOver = event.dataTransfer?.types.includes('Files') ?? false;
    if (isOver) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    importUnasked(droppedFiles(event.dataTransfer));
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (navigation.screen === 'Data' && !importing.current && !isTyping && text.trim().includes('\n'))
      startImport(pastedCells(text));
  }
</script>

<svelte:window {ondragover} {ondrop} {onpaste} ondragleave={(event) => (isOver &&= event.relatedTarget !== null)} />

{#if isOver}<div><h2>Drop files or a folder to import them</h2></div>{/if}

<style>
  div {
    position: fixed;
    inset: 12px;
    z-index: 9;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--chosen) 92%, transparent);
    pointer-events: none;
  }
</style>
