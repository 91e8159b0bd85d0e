<!-- @component Chooses the account of a file that names none. -->
<script lang="ts">
  import type { FilePreview } from '$contract/accounts/books-import';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import type { BooksImport } from '../../../state/books-import.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';

  interface Props {
    name: string;
    unnamed: NonNullable<FilePreview['unnamed']>;
    files: FilePreview[];
    books: BooksImport;
    onchoose: (number: string) => void;
  }
  const { name, unnamed, files, books, onchoose }: Props = $props();
  const { account, unused, why } = $derived(unnamed);
  const stored = $derived(
    savedWork.clientAccounts.items.map(({ value }): [string, string] => [
      value.number,
      [savedWork.clients.find(value.client)?.name, value.name].filter(Boolean).join(': '),
    ]),
  );
  const isNew = $derived(account !== null && !stored.some(([number]) => number === account));
  const others = $derived(
    [
      ...new Set([
        ...books.arriving.map(({ number }) => number),
        ...files.flatMap((each) => each.unnamed?.account ?? []),
      ]),
    ].filter((number) => number !== account && number !== unused && !stored.some(([known]) => known === number)),
  );
  const options = $derived<[string | undefined, string][]>([
    ...(account === null ? [[undefined, 'Choose…'] as [undefined, string]] : []),
    [isNew && account !== null ? account : unused, 'A new account'],
    ...others.map((number): [string, string] => [number, `${number} (new)`]),
    ...stored.toSorted((a, b) => a[1].localeCompare(b[1])),
  ]);

  function renumber(number: string): void {
    if (stored.some(([known]) => known === number))
      throw new InputError(`An account has the number ${quoted(number)} already.`, 'Choose it from the list.');
    onchoose(number);
  }
</script>

<div class="card pair">
  <ChoiceField
    label="Account of {name}"
    remark="The file names no account. {why}"
    {options}
    bind:value={() => account ?? undefined, (number) => number && onchoose(number)}
  />
  {#if isNew}
    <TextField label="Number of the account of {name}" isRequired value={account ?? ''} onchange={renumber} />
  {/if}
</div>

<style>
  .card {
    align-items: start;
  }
</style>
