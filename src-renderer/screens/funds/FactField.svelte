<!-- @component Picks one of the funds' facts. A vendor's file may hold hundreds, and those are searched. -->
<script lang="ts">
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import SearchBox from '../../components/fields/SearchBox.svelte';

  const MOST_LISTED = 20;
  let { label, fields, value = $bindable() }: { label: string; fields: readonly string[]; value: string } = $props();
  const all = $derived([...new Set([...fields, value])]);
</script>

{#if all.length <= MOST_LISTED}
  <ChoiceField {label} options={all.map((field) => [field, field])} bind:value />
{:else}
  <Field {label}>
    {#snippet children(id)}
      <SearchBox
        {id}
        chosen={{ name: value, source: 'a fact' }}
        nothing="The funds have no such fact."
        options={() => all.map((name) => ({ name, source: '', codes: [], choose: () => (value = name) }))}
      />
    {/snippet}
  </Field>
{/if}
