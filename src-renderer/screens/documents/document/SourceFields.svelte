<!-- @component The names of a document's sources. -->
<script lang="ts">
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { ClientSettings } from '$contract/documents/client-settings';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import TextField from '../../../components/fields/TextField.svelte';

  let { settings = $bindable(), fields }: { settings: ClientSettings; fields: DocumentFields } = $props();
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
