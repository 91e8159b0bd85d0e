<!-- @component The firm's own wording of any phrase that a client's document prints. -->
<script lang="ts">
  import { CLIENT_LANGUAGES, type Language } from '$contract/basics/languages';
  import type { Branding } from '$contract/documents/report';
  import { ENGLISH, type PhraseKey } from '$display/languages/english';
  import { CATALOGUES, faultInPhrase } from '$display/languages/phrasebook';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import Field from '../../../components/fields/Field.svelte';

  let { phrases = $bindable(), hasFault = $bindable() }: { phrases: Branding['phrases']; hasFault: boolean } = $props();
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

  $effect(() => {
    hasFault = Object.values(phrases ?? {}).some((all) =>
      KEYS.some((key) => key in all && faultInPhrase(key, all[key])),
    );
  });

  function reword(key: PhraseKey, text: string): void {
    const others = Object.entries(own).filter(([each]) => each !== key);
    const isOwn = text.trim() !== '' && text !== CATALOGUES[language][key];
    phrases = { ...phrases, [language]: Object.fromEntries(isOwn ? [...others, [key, text]] : others) };
  }
</script>

<div class="pair">
  <ChoiceField label="Language" options={languages} bind:value={language} />
  <Field label="Find a phrase">{#snippet children(id)}<input {id} type="search" bind:value={query} />{/snippet}</Field>
</div>
{#each found.slice(0, MOST_SHOWN) as key (`${language} ${key}`)}
  {@const text = own[key]}
  <label class="stack tight">
    <span class="muted">{ENGLISH[key]}</span>
    <textarea
      rows={Math.min(5, Math.ceil(CATALOGUES[language][key].length / 80))}
      maxlength="20000"
      value={text ?? CATALOGUES[language][key]}
      onchange={({ currentTarget }) => reword(key, currentTarget.value)}></textarea>
  </label>
  {#if text !== undefined && faultInPhrase(key, text)}<p role="alert">{faultInPhrase(key, text)}</p>{/if}
{/each}
<p class="muted">
  {found.length > MOST_SHOWN ? `${found.length - MOST_SHOWN} more match. ` : ''}The translations are model-translated,
  so have them read before you send one. What is in braces is filled in. Empty a box to have the usual wording back.
</p>
