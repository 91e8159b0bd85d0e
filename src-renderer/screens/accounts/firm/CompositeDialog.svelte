<!-- @component A composite of accounts that the user names. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { commonestCurrency } from '$compose/accounts/composites';
  import { withNumber } from '$contract/accounts/account';
  import { InputError } from '$contract/basics/errors';
  import { quoted, unusedName } from '$contract/basics/wording';
  import { act } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckList from '../../../components/fields/CheckList.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import { labelOf } from '../mandates/assigning';

  interface Props {
    /** Without one, it adds a composite. */
    id?: number;
    onsaved: (id: number) => unknown;
    onclose: () => void;
  }
  const { id, onsaved, onclose }: Props = $props();
  const known = savedWork.composites.find(untrack(() => id));
  const accounts = savedWork.clientAccounts.items;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it is filled once
  const ids = new Map<string, number>();
  for (const { id: own, value } of accounts) {
    const label = withNumber(labelOf({ id: own, value }), value.number);
    ids.set(
      unusedName(label, (each) => ids.has(each)),
      own,
    );
  }
  const labels = [...ids.keys()].sort();

  let name = $state(known?.name ?? '');
  let currency = $state(known?.currency ?? commonestCurrency(accounts));
  let benchmark = $state.raw(known?.benchmark);
  let ticked = $state(labels.filter((label) => known?.accounts.includes(ids.get(label) ?? 0)));

  async function save(): Promise<void> {
    if (!name) throw new InputError('The composite has no name.', 'Type one. Its factsheet prints it.');
    if (savedWork.composites.items.some((each) => each.id !== id && each.value.name === name))
      throw new InputError(`There is already a composite named ${quoted(name)}.`, 'Choose another name.');
    if (ticked.length === 0) throw new InputError('No account is ticked.', 'Tick those that belong in the composite.');
    // An account in the bin is not on offer, and counts again once it is restored.
    const inBin = known?.accounts.filter((own) => !savedWork.clientAccounts.find(own)) ?? [];
    const members = [...ticked.flatMap((label) => ids.get(label) ?? []), ...inBin];
    onsaved(await savedWork.composites.save({ name, currency, accounts: members, benchmark }, () => id));
  }

  async function remove(own: number, called: string): Promise<void> {
    onclose();
    await savedWork.composites.remove(own, called);
  }
</script>

<Dialog title={known ? 'Edit the composite' : 'New composite'} action="Save" onconfirm={save} {onclose}>
  <div class="pair">
    <TextField label="Name" value={name} onchange={(text) => (name = text.trim())} />
    <CurrencyField label="Currency" bind:value={currency} />
  </div>
  <Field label="Benchmark">
    {#snippet children(field)}
      <LibraryPicker
        id={field}
        placeholder="That of its accounts, if they all have the same"
        item={benchmark}
        first={[{ name: 'That of its accounts', choose: () => (benchmark = undefined) }]}
        onchoose={(item) => (benchmark = item)}
      />
    {/snippet}
  </Field>
  <CheckList label="accounts" names={labels} bind:chosen={ticked} />
  <p class="muted">
    Each counts in every whole month in which it had money. Keep closed accounts ticked, or the record flatters.
  </p>
  {#snippet buttons()}
    {#if id && known}<button type="button" onclick={() => act(() => remove(id, known.name))}>Delete</button>{/if}
  {/snippet}
</Dialog>
