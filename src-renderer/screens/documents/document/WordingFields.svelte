<!-- @component The firm's own wording of any phrase that a client's document prints. -->
<script lang="ts">
  import { CLIENT_LANGUAGES, type Language } from '$contract/basics/languages';
  import type { Branding } from '$contract/documents/report';
  import { ENGLISH, type PhraseKey } from '$display/languages/english';
  import { CATALOGUES, faultInPhrase } from '$display/languages/phrasebook';
  import { InputError } from '$contract/basics/errors';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LongTextField from '../../../components/fields/LongTextField.svelte';

  let { phrases = $bindable() }: { phrases: Branding['phrases'] } = $props();
  const MOST_SHOWN = 12;
  const KEYS = Object.keys(ENGLISH) as PhraseKey[];
  const languages = Object.entries(CLIENT_LANGUAGES).map(([code, { label }]) => [code as Language, label] as const);
  let language = $state<Language>('en');
  let query = $state('');
  const own: Partial<Record<PhraseKey, string>> = $derived(phrases?.[language] ?? {});
  const found = $derived(
    KEYS.filter((key) =>
      query.trim() === ''
        ? key in own
        : [key, ENGLISH[key], CATALOGUES[language][key]].join('\n').toLowerCase().includes(query.trim().toLowerCase()),
    ),
  );

  function reword(key: PhraseKey, text: string): void {
    const others = Object.entries(own).filter(([each]) => each !== key);
    const isOwn = text.trim() !== '' && text !== CATALOGUES[language][key];
    const fault = isOwn && faultInPhrase(key, text);
    if (fault) throw new InputError(fault, '');
    phrases = { ...phrases, [language]: Object.fromEntries(isOwn ? [...others, [key, text]] : others) };
  }
</script>

<div class="pair">
  <ChoiceField label="Language" options={languages} bind:value={language} />
  <Field label="Find a phrase">{#snippet children(id)}<input {id} type="search" bind:value={query} />{/snippet}</Field>
</div>
{#each found.slice(0, MOST_SHOWN) as key (`${language} ${key}`)}
  <LongTextField
    label={ENGLISH[key]}
    rows={Math.min(5, Math.ceil(CATALOGUES[language][key].length / 80))}
    maxlength={20_000}
    value={own[key] ?? CATALOGUES[language][key]}
    onchange={(text) => reword(key, text)}
  />
{/each}
<p class="muted">
  {found.length > MOST_SHOWN ? `${found.length - MOST_SHOWN} more match. ` : ''}The translations are model-translated,
  so have them read before you send one. What is in braces is filled in. Empty a box to have the usual wording back.
</p>
