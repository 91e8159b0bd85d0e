<script lang="ts">
  import { untrack } from 'svelte';
  import type { Adjustments } from '$contract/data/adjustments';
  import type { DatasetEntry } from '$contract/library/entries';
  import { library } from '../../state/library.svelte';
  import { act } from '../../state/notices.svelte';
  import { setCurrency } from './adjusting';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/fields/Field.svelte';

  const { entry, adjustments, onclose }: { entry: DatasetEntry; adjustments: Adjustments; onclose: () => void } =
    $props();
  const form = $state(
    untrack(() => ({ name: entry.name, description: entry.description, tags: entry.tags.join(', ') })),
  );
  let currency = $state(untrack(() => adjustments.currency));

  async function save(): Promise<void> {
    const { id } = entry;
    const isNewCurrency = currency !== adjustments.currency;
    const tags = form.tags.split(',').flatMap((tag) => tag.trim() || []);
    await library.change('datasets.edit', {
      id,
      name: form.name.trim(),
      description: form.description.trim(),
      tags,
    });
    if (isNewCurrency) await setCurrency(id, currency);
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
  <CurrencyField
    label="Currency"
    hint="Of the series that have none of their own."
    blank="Not stated"
    bind:value={currency}
  />
  <Field label="Tags" remark="Separate them with commas.">
    {#snippet children(id)}<input {id} maxlength="200" bind:value={form.tags} />{/snippet}
  </Field>
</Dialog>
