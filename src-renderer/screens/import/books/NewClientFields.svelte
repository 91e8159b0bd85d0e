<script lang="ts">
  import { ownersSchema } from '$contract/accounts/books-import';
  import { CLIENT_LANGUAGES } from '$contract/basics/languages';
  import type { Client } from '$contract/accounts/client';
  import type { BooksImport } from '../../../state/books-import.svelte';
  import { guardTyping } from '../../../state/guards.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';

  const { books }: { books: BooksImport } = $props();
  const terms = $derived(books.newClients);
  guardTyping(ownersSchema.shape.newClients, () => terms);
  const languages = Object.entries(CLIENT_LANGUAGES).map(
    ([code, { label }]) => [code as Client['language'], label] as const,
  );
</script>

<ChoiceField label="Language of the new clients" options={languages} bind:value={terms.language} />
<NumberField
  label="Their fee"
  hint="For their portfolios of weights. An account’s fees are those in its books."
  unit="% a year"
  bind:value={() => terms.feeBps / 1e4, (fee) => (terms.feeBps = Number((fee * 1e4).toFixed(4)))}
/>
