<!-- @component The names of a document's sources, and the parts of it that can be left out. -->
<script lang="ts">
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { ClientSettings } from '$contract/documents/client-settings';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import TextField from '../../../components/fields/TextField.svelte';

  let { settings = $bindable(), fields }: { settings: ClientSettings; fields: DocumentFields } = $props();

  function show(id: string, isShown: boolean): void {
    const others = settings.omitted?.filter((each) => each !== id) ?? [];
    settings.omitted = isShown ? others : [...others, id];
  }
</script>

<FieldGroup title="Sources">
  {#each fields.sources as { key, dataset, name } (key)}
    <TextField
      label="Source of {dataset}"
      placeholder={name || 'As clients should read it'}
      maxlength={300}
      value={settings.sources?.[key] ?? ''}
      onchange={(text) => (settings.sources = { ...settings.sources, [key]: text })}
    />
  {/each}
</FieldGroup>
<FieldGroup title="Parts" isOpen={false}>
  {#each fields.optional as { id, title } (id)}
    <CheckField label={title} bind:checked={() => !settings.omitted?.includes(id), (isShown) => show(id, isShown)} />
  {/each}
  <p class="muted">Warnings, verdicts, the method and the disclosures always stay.</p>
</FieldGroup>
