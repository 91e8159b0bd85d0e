<!-- @component One section's title, page break and parts. -->
<script lang="ts">
  import Split from '@lucide/svelte/icons/arrow-down-from-line';
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Language } from '$contract/basics/languages';
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { Layout, PlacedSection } from '$contract/documents/layout';
  import { withChanged, withPartApart, withText, withoutSection } from '$compose/documents/layout-edits';
  import { partsIn } from '$display/section-names';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import OwnPageFields from './OwnPageFields.svelte';

  interface Props {
    section: PlacedSection;
    name: string;
    layout: Layout;
    fields: DocumentFields;
    language: Language;
    onchange: (layout: Layout) => void;
  }
  const { section, name, layout, fields, language, onchange }: Props = $props();
  const usual = $derived(fields.sections);
  const { sectionTitles = {}, partTitles = {}, omitted = [] } = $derived(layout);
  const usualTitle = $derived(usual.find(({ id }) => id === section.id)?.title ?? '');
  let renamedId = $state<string | null>(null);

  const titleIn = (titles: typeof partTitles, id: string): string =>
    (Object.hasOwn(titles, id) ? titles[id][language] : undefined) ?? '';
  const retitled = (titles: typeof partTitles, id: string, text: string): typeof partTitles => ({
    ...titles,
    [id]: withText(titles[id], language, text),
  });
  const replace = (changed: PlacedSection): void => onchange(withChanged(layout, usual, changed));

  function show(id: string, isShown: boolean): void {
    const others = omitted.filter((each) => each !== id);
    onchange({ ...layout, omitted: isShown ? others : [...others, id] });
  }
</script>

<TextField
  label="Heading of the section"
  placeholder={usualTitle || 'None: it follows on'}
  value={titleIn(sectionTitles, section.id)}
  onchange={(text) => onchange({ ...layout, sectionTitles: retitled(sectionTitles, section.id, text) })}
/>
<CheckField
  label="Always start a new page"
  bind:checked={() => section.startsPage ?? false, (isOn) => replace({ ...section, startsPage: isOn || undefined })}
/>
{#if section.type === 'page'}<OwnPageFields page={section} {fields} {language} onchange={replace} />{/if}
<div>
  {#each partsIn(section, layout, usual) as { id, title, isRequired } (id)}
    {@const shown = titleIn(partTitles, id) || title}
    <div class="row part">
      <div class="grow">
        <CheckField
          label={shown}
          disabled={isRequired}
          bind:checked={() => isRequired || !omitted.includes(id), (isShown) => show(id, isShown)}
        />
      </div>
      <IconButton label="Rename {shown}" icon={Pencil} onclick={() => (renamedId = id === renamedId ? null : id)} />
      {#if section.type === 'usual'}
        <IconButton
          label="Make {shown} a section of its own"
          icon={Split}
          onclick={() => onchange(withPartApart(layout, usual, section.id, id))}
        />
      {/if}
    </div>
    {#if id === renamedId}
      <TextField
        label="Title of the part"
        placeholder={title}
        value={titleIn(partTitles, id)}
        onchange={(text) => onchange({ ...layout, partTitles: retitled(partTitles, id, text) })}
      />
    {/if}
  {/each}
</div>
{#if section.type !== 'usual'}
  <div>
    <button type="button" title={name} onclick={() => onchange(withoutSection(layout, section.id))}>
      {section.type === 'part' ? 'Put it back' : `Remove the ${section.type}`}
    </button>
  </div>
{/if}

<style>
  .part {
    gap: 0;
  }

  .part :global(button) {
    padding-inline: 3px;
  }
</style>
