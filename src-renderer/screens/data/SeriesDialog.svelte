<script lang="ts">
  import { untrack } from 'svelte';
  import { quoted } from '$contract/basics/wording';
  import { importedName } from '$contract/data/adjustments';
  import { RECORDS, type SeriesSummary } from '$contract/data/dataset';
  import type { DatasetDetail } from '$contract/library/entries';
  import { RECORD_CHOICES } from '$display/data-labels';
  import { InputError } from '$contract/basics/errors';
  import { describeSeries } from '../../state/repairing';
  import Dialog from '../../components/Dialog.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import TextBox from '../../components/fields/TextBox.svelte';

  interface Props {
    detail: DatasetDetail;
    series: SeriesSummary;
    onrenamed: (name: string) => void;
    onclose: () => void;
  }
  const { detail, series, onrenamed, onclose }: Props = $props();

  const USUAL_FIELDS = ['ISIN', 'Ticker', 'Asset class', 'Category', 'Region', 'Fee (%)'];
  const { id, adjustments, attributes, factRows, outline } = untrack(() => detail);
  const { name, currency } = untrack(() => series);
  const before = adjustments.details?.find((each) => each.series === importedName(adjustments, name));
  const row = attributes?.rows[factRows[outline.series.findIndex((each) => each.name === name)]];
  const known = new Map(attributes?.fields.map((field, place) => [field, row?.[place] ?? ''] as const).slice(1));
  const fields =
    known.size < USUAL_FIELDS.length ? [...new Set([...known.keys(), ...USUAL_FIELDS])] : [...known.keys()];
  const form = $state({
    name,
    currency: before?.currency,
    record: before?.record,
    facts: fields
      .filter((field) => field !== 'Currency')
      .map((field) => ({ field, text: known.get(field) ?? '', isNew: false })),
  });

  function rename(wanted: string): void {
    if (wanted !== name && outline.series.some((other) => other.name === wanted))
      throw new InputError(`Another series is named ${quoted(wanted)}.`, 'Choose a different name.');
    form.name = wanted;
  }

  async function save(): Promise<void> {
    const edited = form.facts
      .map(({ field, text }) => [field.trim(), text.trim()] as const)
      .filter(([field, text]) => field !== '' && text !== (known.get(field) ?? ''));
    const details = {
      name: form.name.trim(),
      currency: form.currency,
      record: form.record,
      facts: { ...before?.facts, ...Object.fromEntries(edited) },
    };
    await describeSeries(id, name, details);
    onrenamed(details.name);
  }
</script>

<Dialog title="Name and facts of {quoted(name)}" action="Save" width={600} onconfirm={save} {onclose}>
  <TextField
    label="Name"
    remark="All saved work follows a new name, and updates still find the series."
    isRequired
    value={form.name}
    onchange={rename}
  />
  <div class="pair">
    <CurrencyField
      label="Currency"
      blank={before?.currency ? 'As imported' : (currency ?? 'Not stated')}
      bind:value={form.currency}
    />
    <ChoiceField
      label="Record"
      hint="Documents call an actual record past performance, and the others hypothetical."
      options={[[undefined, 'As imported'], ...RECORDS.map((record) => [record, RECORD_CHOICES[record]] as const)]}
      bind:value={form.record}
    />
  </div>
  <div class="pair facts">
    {#each form.facts as fact, place (place)}
      {#if fact.isNew}
        <div class="row">
          <TextBox
            label="Name of the new fact"
            class="grow"
            placeholder="Fact"
            longest={200}
            isRequired={fact.text.trim() !== ''}
            value={fact.field}
            take={(text) => (fact.field = text)}
          />
          <TextBox
            label="Value of the new fact"
            class="grow"
            placeholder="Value"
            longest={2000}
            value={fact.text}
            take={(text) => (fact.text = text)}
          />
        </div>
      {:else}
        <TextField label={fact.field} maxlength={2000} value={fact.text} onchange={(text) => (fact.text = text)} />
      {/if}
    {/each}
  </div>
  <div>
    <button type="button" onclick={() => form.facts.push({ field: '', text: '', isNew: true })}>Add a fact</button>
  </div>
</Dialog>

<style>
  .facts {
    align-items: end;
    max-height: 300px;
    padding: 2px;
    overflow-y: auto;
  }
</style>
