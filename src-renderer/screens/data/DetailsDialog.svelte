<script lang="ts">
  import { untrack } from 'svelte';
  import type { DatasetEntry } from '$contract/library/entries';
  import { library } from '../../state/library.svelte';
  import { act } from '../../state/notices.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/fields/Field.svelte';

  const { entry, onclose }: { entry: DatasetEntry; onclose: () => void } = $props();
  const form = $state(
    untrack(() => ({ name: entry.name, description: entry.description, tags: entry.tags.join(', ') })),
  );

  function save(): Promise<void> {
    const tags = form.tags.split(',').flatMap((tag) => tag.trim() || []);
    return library.change('datasets.edit', {
      id: entry.id,
      name: form.name.trim(),
      description: form.description.trim(),
      tags,
    });
  }
</script>

<Dialog
  title="Dataset details"
  action="Save"
  canConfirm={form.name.trim() !== ''}
  onconfirm={() => act(save)}
  {onclose}
>
  <Field label="Name">
    {#snippet children(id)}<input {id} maxlength="200" bind:value={form.name} />{/snippet}
  </Field>
  <Field label="Source or description" remark="Reports print this under Data.">
    {#snippet children(id)}<textarea {id} rows="3" maxlength="2000" bind:value={form.description}></textarea>{/snippet}
  </Field>
  <Field label="Tags" remark="Separate them with commas.">
    {#snippet children(id)}<input {id} maxlength="200" bind:value={form.tags} />{/snippet}
  </Field>
</Dialog>
