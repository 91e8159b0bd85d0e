<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { HOUSE_STYLES, type HouseStyleName } from '$contract/documents/client-settings';
  import { DEFAULT_BRANDING } from '$contract/documents/report';
  import { base64Of, pngOf, showingPicture } from '../../host/bytes';
  import { pickFiles } from '../../host/picked-files';
  import { savedWork } from '../../state/saved-work.svelte';
  import { copyOf } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import WordingFields from './document/WordingFields.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import DisclosureFields from './document/DisclosureFields.svelte';

  const { onclose }: { onclose: () => void } = $props();
  // About 400 dots an inch at its largest on the page.
  const LOGO_PIXELS = 960;
  const LARGEST_FONT = 3_000_000;
  const FONT_SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];

  let branding = $state(copyOf(savedWork.brandings.items.at(0)?.value ?? DEFAULT_BRANDING));

  async function chooseLogo(): Promise<void> {
    const file = (await pickFiles('files')).at(0);
    if (file) branding.logo = await base64Of(await pngOf(file.content, LOGO_PIXELS));
  }

  async function chooseFont(key: 'font' | 'boldFont'): Promise<void> {
    const file = (await pickFiles('one', '.ttf,.otf')).at(0);
    if (!file) return;
    const refusal = (reason: string): InputError =>
      new InputError(`${quoted(file.name)} ${reason}.`, 'Choose a TTF or OTF file of up to 3 MB.');
    if (file.content.size > LARGEST_FONT) throw refusal('is too large');
    if (!FONT_SIGNATURES.includes(await file.content.slice(0, 4).text())) throw refusal('is not a font');
    branding[key] = { name: file.name, file: await base64Of(file.content) };
  }
</script>

<Dialog
  title="Branding, for every report"
  action="Save"
  onconfirm={() => savedWork.brandings.saveOnly(copyOf(branding))}
  {onclose}
>
  <TextField label="Firm" value={branding.firm} onchange={(text) => (branding.firm = text)} />
  <div class="row">
    <BusyButton work={chooseLogo}>Choose a logo</BusyButton>
    {#if branding.logo}
      <img alt="The logo" {@attach showingPicture(branding.logo, 'image/png')} />
      <button type="button" class="quiet" onclick={() => (branding.logo = undefined)}>Remove it</button>
    {:else}
      <span class="muted">PNG, JPEG or SVG</span>
    {/if}
  </div>
  <div class="pair">
    <Field label="Main colour" remark="A pale one is darkened, to keep text legible.">
      {#snippet children(id)}<input {id} type="color" bind:value={branding.colour} />{/snippet}
    </Field>
    <Field label="Accent colour">
      {#snippet children(id)}<input {id} type="color" bind:value={branding.accent} />{/snippet}
    </Field>
  </div>
  <ChoiceField
    label="House style"
    remark="For factsheets, proposals, portfolio reviews and fund selections."
    options={Object.entries(HOUSE_STYLES) as [HouseStyleName, string][]}
    bind:value={() => branding.style ?? 'banner', (style) => (branding.style = style)}
  />
  <div class="row wrap">
    <BusyButton work={() => chooseFont('font')}>Choose a font</BusyButton>
    {#if branding.font}
      <BusyButton work={() => chooseFont('boldFont')}>Choose its bold</BusyButton>
      <span class="grow clipped">{[branding.font.name, branding.boldFont?.name].filter(Boolean).join(', ')}</span>
      <button type="button" class="quiet" onclick={() => (branding.font = branding.boldFont = undefined)}>
        Remove the font
      </button>
    {:else}
      <span class="muted">TTF or OTF, in place of the style’s own</span>
    {/if}
  </div>
  <DisclosureFields bind:branding />
  <FieldGroup title="Wording" isOpen={false}>
    <WordingFields bind:phrases={branding.phrases} />
  </FieldGroup>
</Dialog>

<style>
  img {
    max-width: 170px;
    max-height: 40px;
    background: #fff;
  }
</style>
