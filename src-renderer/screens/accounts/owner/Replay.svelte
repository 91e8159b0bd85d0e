<!-- @component What the same deposits and withdrawals would have become in a model, a strategy or a fund. -->
<script lang="ts">
  import type { LibraryItem } from '$contract/strategies/library-item';
  import { booksMark, type Owner } from '../../../state/accounts.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';

  const { owner }: { owner: Owner } = $props();
  const books = $derived(booksMark());
  const hasModel = $derived(owner.accounts.some(({ value }) => value.models?.length));
  let through = $state.raw<LibraryItem>();
</script>

<div class="card choice">
  <Field label="Replay through">
    {#snippet children(id)}
      <LibraryPicker
        {id}
        item={through}
        placeholder={hasModel ? 'Its own model' : 'A model, a strategy or a fund'}
        onchoose={(item) => (through = item)}
      />
    {/snippet}
  </Field>
</div>
{#if through ?? hasModel}
  {#key books}<ViewExhibits view={{ kind: 'account', part: 'replay', ...owner.subject, through }} />{/key}
{:else}
  <EmptyState
    title="What would this money have become?"
    advice="Choose a model, a strategy or a fund above. The same deposits, withdrawals and fees are then put through it."
  />
{/if}

<style>
  .choice {
    max-width: 420px;
  }
</style>
