<!-- @component A document's sections in their order. It knows them by their ids alone, and so serves every kind. -->
<script lang="ts">
  import Down from '@lucide/svelte/icons/chevron-down';
  import Up from '@lucide/svelte/icons/chevron-up';
  import { tick } from 'svelte';
  import { CLIENT_LANGUAGES, type Language } from '$contract/basics/languages';
  import { quoted } from '$contract/basics/wording';
  import { NOTES_SECTION, type DocumentFields } from '$contract/documents/client-document';
  import { inOrder, type Layout, type PlacedSection } from '$contract/documents/layout';
  import type { Report } from '$contract/documents/report';
  import { withChanged, withMoved, withSection } from '$compose/documents/layout-edits';
  import { sectionName } from '$display/section-names';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import AddExhibitDialog from './AddExhibitDialog.svelte';
  import SectionDetails from './SectionDetails.svelte';

  interface Props {
    layout: Layout;
    report: Report;
    fields: DocumentFields;
    isLocked: boolean;
    onchange: (layout: Layout) => void;
  }
  const { layout, report, fields, isLocked, onchange }: Props = $props();
  const languages = Object.entries(CLIENT_LANGUAGES).map(([code, { label }]) => [code as Language, label] as const);
  const usual = $derived(fields.sections);
  const sections = $derived(inOrder(layout, usual));
  const spoken = $derived(report.language ?? 'en');
  let language = $derived(spoken);
  let openId = $state<string | null>(null);
  let draggedId = $state<string | null>(null);
  let isAdding = $state(false);
  let announcement = $state('');
  let list: HTMLElement;

  const nameOf = (section: PlacedSection): string => sectionName(section, layout, usual, language);
  const isEmpty = ({ id }: PlacedSection): boolean => usual.some((each) => each.id === id && each.isEmpty);

  async function move(id: string, place: number): Promise<void> {
    const section = sections.find((each) => each.id === id);
    if (!section || isLocked || place < 0 || place >= sections.length) return;
    const focused = document.activeElement as HTMLElement | null;
    announcement = `${quoted(nameOf(section))} is now number ${place + 1} of ${sections.length}.`;
    onchange(withMoved(layout, usual, id, place));
    await tick();
    // A row loses the focus when it moves, and at either end one of its buttons is disabled.
    (focused?.matches(':enabled') ? focused : list.children[place].querySelector('button'))?.focus();
  }

  function onkeydown(event: KeyboardEvent, id: string, place: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || !event.altKey) return;
    event.preventDefault();
    void move(id, place + step);
  }

  function addPage(): void {
    const after = withSection(layout, usual, { type: 'page', startsPage: true, text: {}, pictures: [] });
    openId = after.sections.find(({ id }) => !sections.some((each) => each.id === id))?.id ?? null;
    onchange(after);
  }
</script>

<fieldset class="stack tight" disabled={isLocked}>
  <ol aria-label="Sections" bind:this={list}>
    {#each sections as section, place (section.id)}
      {@const { id, isHidden } = section}
      {@const name = nameOf(section)}
      <li
        class:open={id === openId && !isLocked}
        ondragover={(event) => draggedId && event.preventDefault()}
        ondrop={() => draggedId && move(draggedId, place)}
      >
        <div class="row">
          <input
            type="checkbox"
            aria-label="Show {name}"
            checked={!isHidden}
            disabled={id === NOTES_SECTION}
            onchange={() => onchange(withChanged(layout, usual, { ...section, isHidden: !isHidden || undefined }))}
          />
          <button
            type="button"
            class="quiet name grow"
            class:muted={isHidden ?? isEmpty(section)}
            title="{name}. Drag it, or press Alt with an arrow, to move it."
            aria-expanded={id === openId}
            draggable={!isLocked}
            ondragstart={() => (draggedId = id)}
            ondragend={() => (draggedId = null)}
            onkeydown={(event) => onkeydown(event, id, place)}
            onclick={() => (openId = id === openId ? null : id)}
          >
            <span class="clipped">{name}{isEmpty(section) ? ' (empty)' : ''}</span>
          </button>
          <IconButton label="Move {name} up" icon={Up} disabled={place === 0} onclick={() => move(id, place - 1)} />
          <IconButton
            label="Move {name} down"
            icon={Down}
            disabled={place === sections.length - 1}
            onclick={() => move(id, place + 1)}
          />
        </div>
        {#if id === openId && !isLocked}
          <div class="stack details">
            <ChoiceField label="Your wording in" options={languages} bind:value={language} />
            {#key language}<SectionDetails {section} {name} {layout} {fields} {language} {onchange} />{/key}
          </div>
        {/if}
      </li>
    {/each}
  </ol>
  <div class="row wrap">
    <button type="button" onclick={() => (isAdding = true)}>Add an exhibit</button>
    <button type="button" onclick={addPage}>Add a page</button>
  </div>
</fieldset>
<p class="unseen" aria-live="polite">{announcement}</p>
{#if isAdding}
  <AddExhibitDialog {report} {layout} {usual} {onchange} onclose={() => (isAdding = false)} />
{/if}

<style>
  fieldset,
  ol {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    list-style: none;
  }

  li > .row {
    gap: 0;
  }

  li > .row :global(button) {
    padding-inline: 3px;
  }

  input {
    margin: 0 4px 0 0;
  }

  .name {
    justify-content: start;
    min-width: 0;
  }

  .name:not(.muted) {
    color: inherit;
  }

  .open .name {
    font-weight: 600;
  }

  .details {
    gap: 8px;
    margin: 4px 0 10px 6px;
    padding-left: 12px;
    border-left: 2px solid var(--rule);
  }
</style>
