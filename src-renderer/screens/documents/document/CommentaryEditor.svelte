<!-- @component The author's text. With `fields` it is a client's document's, and takes formatting and live figures. -->
<script lang="ts">
  import Bold from '@lucide/svelte/icons/bold';
  import Italic from '@lucide/svelte/icons/italic';
  import List from '@lucide/svelte/icons/list';
  import type { DocumentFields } from '$contract/documents/client-document';
  import { asList, emphasised, inserted, type Editing } from '$display/commentary-edits';
  import IconButton from '../../../components/IconButton.svelte';
  import Menu from '../../../components/Menu.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';

  interface Props {
    text: string;
    fields?: DocumentFields;
    label?: string;
    placeholder?: string;
    onedit: (text: string) => void;
  }
  const { text, fields, label = 'Commentary', placeholder, onedit }: Props = $props();
  const PAUSE_IN_MS = 700;
  let editor: TextBox;

  function edit(change: (editing: Editing) => Editing): void {
    editor.rewrite((box) => {
      const after = change({ text: box.value, start: box.selectionStart ?? 0, end: box.selectionEnd ?? 0 });
      box.value = after.text;
      box.focus();
      box.setSelectionRange(after.start, after.end);
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    const mark = { b: '**', i: '*' }[event.key];
    if (!fields || !mark || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    edit((editing) => emphasised(editing, mark));
  }

  /** After what is there, so that nothing the author wrote is lost. */
  function addDraft(draft: string): void {
    edit(({ text: own }) =>
      inserted({ text: own, start: own.length, end: own.length }, own.trim() ? `\n\n${draft}` : draft),
    );
  }
</script>

{#if fields}
  <div class="row wrap tools" role="toolbar" aria-label="Formatting">
    <IconButton label="Bold" icon={Bold} onclick={() => edit((editing) => emphasised(editing, '**'))} />
    <IconButton label="Italics" icon={Italic} onclick={() => edit((editing) => emphasised(editing, '*'))} />
    <IconButton label="List" icon={List} onclick={() => edit(asList)} />
    <span class="grow"></span>
    <Menu label="Insert a figure">
      {#snippet children(close)}
        <div class="figures">
          {#each fields.figures as { token, label, text: shown } (token)}
            <button class="item" onclick={() => (close(), edit((editing) => inserted(editing, `{{${token}}}`)))}>
              <span class="grow">{label}</span><span class="muted clipped">{shown}</span>
            </button>
          {/each}
        </div>
      {/snippet}
    </Menu>
  </div>
{/if}
<TextBox
  bind:this={editor}
  {label}
  rows={fields ? 8 : 4}
  longest={50_000}
  pauseMs={PAUSE_IN_MS}
  placeholder={placeholder ?? (fields && 'While this is empty, a short factual summary is printed.')}
  value={text}
  take={onedit}
  {onkeydown}
/>
{#if fields?.firstDraft}
  <div><button onclick={() => addDraft(fields.firstDraft)}>Write a first draft</button></div>
{/if}

<style>
  .tools {
    gap: 2px;
  }

  .figures {
    width: 400px;
    max-width: 80vw;
    max-height: 320px;
    overflow-y: auto;
  }

  .figures button {
    display: flex;
    width: 100%;
    gap: 12px;
    text-align: left;
  }

  .figures .muted {
    max-width: 45%;
  }
</style>
