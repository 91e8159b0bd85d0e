<!-- @component A fact and one of its values. Either may be one that no fund states yet, and that is then said. -->
<script lang="ts">
  import type { MandateCallOutputs } from '$contract/calls/mandates';
  import { quoted } from '$contract/basics/wording';
  import Field from '../../../components/fields/Field.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';

  interface Props {
    facts: MandateCallOutputs['mandates.facts'] | null;
    value: { fact: string; group: string };
  }
  const { facts, value = $bindable() }: Props = $props();
  const listId = $props.id();
  const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const groups = $derived(facts?.find(({ fact }) => isSame(fact, value.fact))?.groups);
  const boxes = $derived([
    { label: 'Fact', key: 'fact', known: facts?.map(({ fact }) => fact) },
    { label: 'Value', key: 'group', known: groups },
  ] as const);
</script>

{#each boxes as { label, key, known } (key)}
  {@const isUnknown = value[key] !== '' && known && !known.some((each) => isSame(each, value[key]))}
  <Field {label} remark={isUnknown ? `No fund states ${quoted(value[key])} yet.` : undefined}>
    {#snippet children(id)}
      <TextBox
        {id}
        {label}
        {...{ list: `${listId}-${key}` }}
        isRequired
        longest={200}
        value={value[key]}
        take={(text) => (value[key] = text.trim())}
      />
      <datalist id="{listId}-{key}">
        {#each known ?? [] as text (text)}<option value={text}></option>{/each}
      </datalist>
    {/snippet}
  </Field>
{/each}
