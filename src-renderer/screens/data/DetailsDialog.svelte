<script lang="ts">
  import { untrack } from 'svelte';
  import type { Adjustments } from '$contract/data/adjustments';
  import type { DatasetEntry } from '$contract/library/entries';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { library } from '../../state/library.svelte';
  import { setCurrency } from './adjusting';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import LongTextField from '../../components/fields/LongTextField.svelte';

  const { entry, adjustments, onclose }: { entry: DatasetEntry; adjustments: Adjustments; onclose: () => void } =
    $props();
  const form = $state(
    untrack(() => ({ name: entry.name, description: entry.description, tags: entry.tags.join(', ') })),
  );
  let currency = $state(untrack(() => adjustments.currency));

  function rename(name: string): void {
    if (library.datasets.some((other) => other.id !== entry.id && other.name === name))
      throw new InputError(`Another dataset is named ${quoted(name)}.`, 'Choose a different name.');
    form.name = name;
  }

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

<Dialog title="Dataset details" action="Save" onconfirm={save} {onclose}>
  <TextField label="Name" isRequired value={form.name} onchange={rename} />
  <LongTextField
    label="Source or description"
    remark="Reports print this under Data."
    maxlength={2000}
    value={form.description}
    onchange={(text) => (form.description = text)}
  />
  <CurrencyField
    label="Currency"
    hint="Of the series that have none of their own."
    blank="Not stated"
    bind:value={currency}
  />
  <TextField
    label="Tags"
    remark="Separate them with commas."
    value={form.tags}
    onchange={(text) => (form.tags = text)}
  />
</Dialog>
