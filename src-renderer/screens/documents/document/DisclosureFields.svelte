<!-- @component The firm's disclosures, as they are printed in each language. -->
<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { CLIENT_LANGUAGES, type Language } from '$contract/basics/languages';
  import type { Branding } from '$contract/documents/report';
  import { disclosuresIn } from '$display/languages/disclosures';
  import { faultInPhrase } from '$display/languages/phrasebook';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import LongTextField from '../../../components/fields/LongTextField.svelte';

  let { branding = $bindable() }: { branding: Branding } = $props();
  const languages = Object.entries(CLIENT_LANGUAGES).map(([code, { label }]) => [code as Language, label] as const);
  let language = $state<Language>('en');

  function write(own: Language, text: string): void {
    const others = Object.entries(branding.phrases?.[own] ?? {}).filter(([key]) => key !== 'disclosures');
    const isApart = own !== 'en' && text.trim() !== '';
    const fault = isApart && faultInPhrase('disclosures', text);
    if (fault) throw new InputError(fault, '');
    if (own === 'en') branding.disclosures = text;
    if (isApart || branding.phrases?.[own])
      branding.phrases = {
        ...branding.phrases,
        [own]: Object.fromEntries(isApart ? [...others, ['disclosures', text]] : others),
      };
  }
</script>

<ChoiceField label="Small print in" options={languages} bind:value={language} />
{#each [language] as own (own)}
  <LongTextField
    label="Disclosures"
    remark={own === 'en'
      ? 'A report with a backtest also says, on every page, that it is hypothetical.'
      : 'Until you change this text, it follows the English one, and your own lines are not translated.'}
    rows={7}
    maxlength={20_000}
    value={disclosuresIn(own, branding)}
    onchange={(text) => write(own, text)}
  />
{/each}
