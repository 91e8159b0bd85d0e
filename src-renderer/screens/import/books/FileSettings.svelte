<!-- @component What has been said of one file, and its mapping as a whole. -->
<script lang="ts">
  import type { FileChoices, FilePreview } from '$contract/accounts/books-import';
  import type { BooksMapping } from '$contract/accounts/mapping';
  import { quoted } from '$contract/basics/wording';
  import { LONGEST_MAPPING } from '$contract/calls/calls';
  import { withKind, settledMapping } from '$compose/books-mapping';
  import { pickFiles } from '../../../host/picked-files';
  import { call } from '../../../host/service';
  import type { BooksImport } from '../../../state/books-import.svelte';
  import type { Import } from '../../../state/importing.svelte';
  import { act, notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import { share } from '../../../state/sharing.svelte';

  interface Props {
    current: Import;
    books: BooksImport;
    file: FilePreview;
    place: number;
    choose: (place: number, changes: FileChoices) => void;
  }
  const { current, books, file, place, choose }: Props = $props();
  const choices = $derived(books.choices.at(place) ?? {});
  const mapping = $derived(file.mapped?.mapping);
  const stored = $derived(savedWork.layouts.items.at(0)?.value);
  const isRemembered = $derived(stored?.mappings.some(({ name }) => name === file.layout) ?? false);
  const hasAnswers = $derived(stored?.answers.some(({ layout }) => layout === file.layout) ?? false);
  const AFRESH: FileChoices = { mapping: undefined, types: undefined, dates: undefined, decimal: undefined };

  const change = (changed: BooksMapping): void => choose(place, { mapping: changed });

  async function open(): Promise<void> {
    const picked = (await pickFiles('one', '.json')).at(0);
    if (!picked) return;
    const text = await picked.content.slice(0, LONGEST_MAPPING).text();
    choose(place, { ...AFRESH, mapping: await call('books.openMapping', { name: picked.name, text }) });
  }

  const exportMapping = (own: BooksMapping): Promise<void> =>
    share(() => ({ mapping: settledMapping(own, choices, file.file) }));

  async function forget(): Promise<void> {
    if (!stored) return;
    const [before, { layout }] = [stored, file];
    await savedWork.layouts.saveOnly({
      mappings: before.mappings.filter(({ name }) => name !== layout),
      answers: before.answers.filter((each) => each.layout !== layout),
    });
    choose(place, AFRESH);
    notices.tell({
      text: `Forgot what you said of ${quoted(layout)}.`,
      undo: () => savedWork.layouts.saveOnly(before),
    });
  }
</script>

{#if choices.currency}
  <CurrencyField
    label="Currency where the file has none"
    bind:value={() => choices.currency, (currency) => choose(place, { currency })}
  />
{/if}
{#if choices.date}
  <DayField label="Date of the positions" bind:value={() => choices.date, (date) => choose(place, { date })} />
{/if}
{#if mapping && file.mapped?.isSaved}
  <button onclick={() => change(mapping)}>Change its mapping</button>
{:else if mapping}
  <ChoiceField
    label="The file lists"
    options={[
      ['transactions', 'Transactions'],
      ['positions', 'Positions'],
    ]}
    bind:value={() => mapping.kind, (kind) => change(withKind(mapping, kind))}
  />
  {#if mapping.kind === 'transactions'}
    <ChoiceField
      label="Money paid out is"
      options={[
        ['signed', 'Negative'],
        ['by-type', 'Unsigned: the type tells'],
        ['reversed', 'Positive, and money in is negative'],
      ]}
      bind:value={() => mapping.amountSigns ?? 'signed', (amountSigns) => change({ ...mapping, amountSigns })}
    />
  {/if}
{/if}
{#if file.layout !== 'OFX'}
  <FieldGroup title="Dates and figures" isOpen={false}>
    <ChoiceField
      label="Order of dates"
      options={[
        [undefined, 'Automatic'],
        ['dmy', 'Day first'],
        ['mdy', 'Month first'],
        ['ymd', 'Year first'],
      ]}
      bind:value={() => choices.dates, (dates) => choose(place, { dates })}
    />
    <ChoiceField
      label="Decimal mark"
      options={[
        [undefined, 'Automatic'],
        ['point', 'Point'],
        ['comma', 'Comma'],
      ]}
      bind:value={() => choices.decimal, (decimal) => choose(place, { decimal })}
    />
  </FieldGroup>
{/if}
<FieldGroup title="Mapping" isOpen={false}>
  <div class="row wrap">
    {#if mapping}
      <button onclick={() => act(() => exportMapping(mapping))}>Export mapping</button>
    {:else if file.layout !== 'OFX'}
      <button onclick={() => choose(place, { isMappedAfresh: true })}>Map it yourself</button>
    {/if}
    <button onclick={() => act(open)}>Open a mapping…</button>
    {#if choices.mapping ?? choices.types ?? choices.isMappedAfresh}
      <button onclick={() => choose(place, { ...AFRESH, isMappedAfresh: undefined })}>Reset</button>
    {/if}
    {#if isRemembered || hasAnswers}
      <button onclick={() => act(forget)}>{isRemembered ? 'Forget this mapping' : 'Forget my answers'}</button>
    {/if}
    <button onclick={() => current.readAsSeries()}>Read as prices or a statement</button>
  </div>
</FieldGroup>
