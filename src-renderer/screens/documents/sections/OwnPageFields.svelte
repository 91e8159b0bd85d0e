<!-- @component The text and the pictures of a page of the firm's own. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Language } from '$contract/basics/languages';
  import type { DocumentFields } from '$contract/documents/client-document';
  import { MOST_PICTURES, type PlacedOf } from '$contract/documents/layout';
  import { withText } from '$compose/documents/layout-edits';
  import { jpegOf, showingPicture } from '../../../host/bytes';
  import { pickFiles } from '../../../host/picked-files';
  import BusyButton from '../../../components/BusyButton.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import CommentaryEditor from '../document/CommentaryEditor.svelte';

  interface Props {
    page: PlacedOf<'page'>;
    fields: DocumentFields;
    language: Language;
    onchange: (page: PlacedOf<'page'>) => void;
  }
  const { page, fields, language, onchange }: Props = $props();
  // Over 200 dots an inch across a page.
  const PICTURE_PIXELS = 1600;

  async function addPicture(): Promise<void> {
    const file = (await pickFiles('one', 'image/*')).at(0);
    const picture = file && (await jpegOf(file.content, PICTURE_PIXELS));
    if (picture) onchange({ ...page, pictures: [...page.pictures, picture] });
  }

  function caption(place: number, text: string): void {
    const picture = page.pictures[place];
    const changed = { ...picture, caption: withText(picture.caption, language, text) };
    onchange({ ...page, pictures: page.pictures.with(place, changed) });
  }
</script>

<CommentaryEditor
  label="Text of the page"
  placeholder="Such as who you are, or how you invest."
  text={page.text[language] ?? ''}
  fields={{ ...fields, firstDraft: '' }}
  onedit={(text) => onchange({ ...page, text: withText(page.text, language, text) })}
/>
{#each page.pictures as picture, place (place)}
  <div class="row">
    <img alt="Picture {place + 1}" {@attach showingPicture(picture.jpeg, 'image/jpeg')} />
    <TextBox
      label="Caption of picture {place + 1}"
      class="grow"
      placeholder="Caption"
      longest={200}
      value={picture.caption?.[language] ?? ''}
      take={(text) => caption(place, text)}
    />
    <IconButton
      label="Remove picture {place + 1}"
      icon={X}
      onclick={() => onchange({ ...page, pictures: page.pictures.toSpliced(place, 1) })}
    />
  </div>
{/each}
{#if page.pictures.length < MOST_PICTURES}<div><BusyButton work={addPicture}>Add a picture</BusyButton></div>{/if}

<style>
  img {
    width: 44px;
    height: 30px;
    object-fit: cover;
  }
</style>
