<script lang="ts">
  import { DEFAULT_BRANDING } from '$contract/exhibits/report';
  import { base64Of, bytesOf, pngOf } from '../../host/bytes';
  import { pickFiles } from '../../host/picked-files';
  import { documents } from '../../state/documents.svelte';
  import { act } from '../../state/notices.svelte';
  import { copyOf } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/fields/Field.svelte';

  const { onclose }: { onclose: () => void } = $props();
  // About 400 dots an inch at its largest on the page.
  const LOGO_PIXELS = 960;
  const branding = $state(copyOf(documents.brandings.items.at(0)?.value ?? DEFAULT_BRANDING));

  async function chooseLogo(): Promise<void> {
    const file = (await pickFiles('files')).at(0);
    if (file) branding.logo = await base64Of(await pngOf(file.content, LOGO_PIXELS));
  }

  function showing(logo: string): (image: HTMLImageElement) => () => void {
    return (image) => {
      const url = (image.src = URL.createObjectURL(new Blob([bytesOf(logo)], { type: 'image/png' })));
      return () => URL.revokeObjectURL(url);
    };
  }
</script>

<Dialog
  title="Branding, for every report"
  action="Save"
  onconfirm={() => act(() => documents.brandings.saveOnly(copyOf(branding)))}
  {onclose}
>
  <Field label="Firm">{#snippet children(id)}<input {id} maxlength="200" bind:value={branding.firm} />{/snippet}</Field>
  <div class="row">
    <BusyButton work={chooseLogo}>Choose a logo</BusyButton>
    {#if branding.logo}
      <img alt="The logo" {@attach showing(branding.logo)} />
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
  <Field label="Disclosures" remark="A report with a backtest also says, on every page, that it is hypothetical.">
    {#snippet children(id)}<textarea {id} rows="7" maxlength="20000" bind:value={branding.disclosures}
      ></textarea>{/snippet}
  </Field>
</Dialog>

<style>
  img {
    max-width: 170px;
    max-height: 40px;
    background: #fff;
  }
</style>
