<!-- @component Chooses a saved mapping, and saves, exports or deletes one. -->
<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import { LONGEST_MAPPING } from '$contract/calls/calls';
  import { mappingOf, type Mapping } from '$contract/data/mapping';
  import type { ImportPreview } from '$contract/library/import-preview';
  import type { Stored } from '$contract/library/plain-items';
  import { pickFiles } from '../../host/picked-files';
  import { call } from '../../host/service';
  import type { Import } from '../../state/importing.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import { requireTypingTaken } from '../../state/typing.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import TextBox from '../../components/fields/TextBox.svelte';
  import { share, takeNamed } from '../../state/sharing.svelte';

  const { current, preview }: { current: Import; preview: ImportPreview } = $props();
  const { mappings } = savedWork;
  const named = (name: string | null): Stored<'mapping'> | undefined =>
    mappings.items.find(({ value }) => value.name === name);
  const used = $derived(named(current.shown.mapping));
  let typed = $derived(current.shown.mapping ?? '');
  const name = $derived(typed.trim());
  const status = $derived.by(() => {
    if (used) return `Using the mapping ${quoted(used.value.name)}.`;
    return preview.isRemembered
      ? 'Using your choices for the last file of this layout.'
      : 'Your choices will be remembered for this layout.';
  });

  function use(mapping: Mapping | undefined): Promise<void> {
    current.shown.mapping = mapping?.name ?? null;
    return current.read(mapping?.choices ?? {});
  }

  async function save(): Promise<void> {
    await requireTypingTaken();
    const mapping = mappingOf(name, $state.snapshot(preview.choices), preview.insight.header ?? undefined);
    await mappings.save(mapping, () => named(mapping.name)?.id);
    current.shown.mapping = mapping.name;
    notices.tell({ text: `Saved the mapping ${quoted(mapping.name)}.` });
  }

  async function open(): Promise<void> {
    const file = (await pickFiles('one', '.json')).at(0);
    if (!file) return;
    const text = await file.content.slice(0, LONGEST_MAPPING).text();
    const given = await call('import.openMapping', { name: file.name, text });
    await takeNamed('mapping', given, (id) => use(mappings.find(id)));
  }
</script>

{#if Object.keys(preview.choices).length > 0}
  <div class="row">
    <p class="muted grow">{status}</p>
    <button onclick={() => use(undefined)}>Reset</button>
  </div>
{/if}
<FieldGroup title="Mapping" isOpen={false}>
  {#if mappings.items.length > 0}
    <ChoiceField
      label="Saved mapping"
      options={[[undefined, 'None'], ...mappings.items.map(({ id, value }) => [id, value.name] as const)]}
      bind:value={() => used?.id, (id) => use(mappings.find(id))}
    />
  {/if}
  <Field label="Name of the mapping" hint="It is used for the next file with the same headings.">
    {#snippet children(id)}<TextBox
        {id}
        label="Name of the mapping"
        longest={190}
        pauseMs={100}
        value={typed}
        take={(text) => (typed = text)}
      />{/snippet}
  </Field>
  <div class="row wrap">
    <button disabled={name === ''} onclick={() => act(save)}>{named(name) ? 'Replace mapping' : 'Save mapping'}</button>
    <button onclick={() => act(open)}>Open a mapping…</button>
    {#if used}
      {@const { id, value: mapping } = used}
      <button onclick={() => act(() => share(() => ({ mapping })))}>Export mapping</button>
      <button onclick={() => act(() => mappings.remove(id, mapping.name))}>Delete mapping</button>
    {/if}
  </div>
</FieldGroup>
