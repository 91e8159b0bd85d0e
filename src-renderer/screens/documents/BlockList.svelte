<script lang="ts">
  import Down from '@lucide/svelte/icons/chevron-down';
  import Up from '@lucide/svelte/icons/chevron-up';
  import X from '@lucide/svelte/icons/x';
  import type { Language } from '$contract/basics/languages';
  import { quoted } from '$contract/basics/wording';
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { Block } from '$contract/documents/report';
  import { notices } from '../../state/notices.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import CommentaryEditor from './document/CommentaryEditor.svelte';
  import TextBox from '../../components/fields/TextBox.svelte';

  interface Props {
    blocks: Block[];
    /** The month reported, for which any edit of the commentary is made. */
    month?: string;
    language: Language;
    fields?: DocumentFields;
  }
  const { blocks = $bindable(), month, language, fields }: Props = $props();

  function move(from: number, to: number): void {
    blocks.splice(to, 0, ...blocks.splice(from, 1));
  }

  function remove(place: number): void {
    const [block] = blocks.splice(place, 1);
    notices.tell({ text: `Removed ${quoted(block.title)}.`, undo: () => void blocks.splice(place, 0, block) });
  }
</script>

<ul aria-label="Contents">
  {#each blocks as block, place (block)}
    <li class="stack tight">
      <div class="row">
        {#if block.type === 'commentary'}
          <TextBox
            label="Heading"
            class="grow"
            longest={200}
            value={block.title}
            take={(text) => (block.title = text)}
          />
        {:else}
          <span class="grow clipped" title={block.title}>{block.title}</span>
        {/if}
        <IconButton
          label="Move {block.title} up"
          icon={Up}
          disabled={place === 0}
          onclick={() => move(place, place - 1)}
        />
        <IconButton
          label="Move {block.title} down"
          icon={Down}
          disabled={place === blocks.length - 1}
          onclick={() => move(place, place + 1)}
        />
        <IconButton label="Remove {block.title}" icon={X} onclick={() => remove(place)} />
      </div>
      {#if block.type === 'commentary'}
        <CommentaryEditor
          text={block.text}
          {fields}
          onedit={(text) => Object.assign(block, { text, writtenFor: month, writtenIn: language })}
        />
      {/if}
    </li>
  {/each}
</ul>
<button onclick={() => blocks.unshift({ type: 'commentary', title: 'Commentary', text: '' })}>Add commentary</button>
<p class="muted">
  Add any exhibit from any screen with the menu in its corner. Warnings, the method and the sources come with it.
</p>

<style>
  .row {
    gap: 0;
  }

  .row :global(button) {
    padding-inline: 3px;
  }
</style>
