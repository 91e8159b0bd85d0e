<!-- @component Gives accounts a model or a mandate from a day on, or clients a mandate. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Assignment } from '$contract/calls/mandates';
  import type { AccountOwner } from '$contract/accounts/subject';
  import { dateLabel, isoDay, today } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import { counted, isFoundBy } from '$contract/basics/wording';
  import { savedWork } from '../../../state/saved-work.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import { assign, labelOf, mandateToday, models, modelToday, withEntry } from './assigning';

  /** Without `only`, the user ticks whom it is for. */
  const { only, mandate: first, onclose }: { only?: AccountOwner; mandate?: number; onclose: () => void } = $props();
  const NONE = 0;
  const { clientAccounts, clients, mandates, portfolios } = savedWork;
  let isForClients = $state(untrack(() => only !== undefined && 'client' in only));
  const ticked = new SvelteSet(untrack(() => Object.values(only ?? {})));
  let from = $state<string | undefined>(isoDay(today()));
  let model = $state<number>();
  let mandate = $state(untrack(() => first));
  let query = $state('');

  const all = $derived(
    isForClients
      ? clients.items.map(({ id, value }) => ({ id, name: value.name, details: [] }))
      : clientAccounts.items.map((each) => ({
          id: each.id,
          name: labelOf(each),
          details: [
            each.value.number,
            portfolios.find(modelToday(each))?.name,
            mandates.find(mandateToday(each))?.name,
          ],
        })),
  );
  const rows = $derived(all.filter(({ name, details }) => isFoundBy(query, [name, ...details].join(' '))));
  const chosen = $derived(all.filter(({ id }) => ticked.has(id)));
  const benchmark = $derived(isForClients ? undefined : portfolios.find(model)?.measurement?.benchmark);
  const noun = $derived(isForClients ? 'client' : 'account');
  const optionsOf = (
    items: { id: number; value: { name: string } }[],
    none: string,
  ): [number | undefined, string][] => [
    [undefined, 'Leave as it is'],
    [NONE, none],
    ...items.map(({ id, value }): [number, string] => [id, value.name]),
  ];

  function changeOf(id: number, day: string): Assignment {
    const entry = { from: day, mandate: mandate || null };
    if (isForClients) return { client: id, mandates: withEntry(clients.find(id)?.mandates, entry) };
    const account = clientAccounts.find(id);
    return {
      account: id,
      models: model === undefined ? undefined : withEntry(account?.models, { from: day, model: model || null }),
      mandates: mandate === undefined ? undefined : withEntry(account?.mandates, entry),
      benchmark: account?.benchmark ? undefined : benchmark,
    };
  }

  function save(): Promise<void> {
    const day = from;
    if (!day) throw new InputError('No first day is given.', 'Enter the day from which this holds.');
    if (mandate === undefined && (isForClients || model === undefined))
      throw new InputError('Nothing would change.', `Choose ${isForClients ? '' : 'a model or '}a mandate.`);
    if (chosen.length === 0) throw new InputError(`No ${noun} is ticked.`, 'Tick at least one.');
    return assign(
      chosen.map(({ id }) => changeOf(id, day)),
      `Changed ${counted(chosen.length, noun)} from ${dateLabel(day)}.`,
    );
  }
</script>

<Dialog
  title={isForClients ? "Set the client's mandate" : 'Set the model and the mandate'}
  action="Save"
  width={only ? 520 : 820}
  onconfirm={save}
  {onclose}
>
  <div class="fields">
    <DayField label="First day" bind:value={from} />
    {#if !isForClients}<ChoiceField label="Model" options={optionsOf(models(), 'None')} bind:value={model} />{/if}
    <ChoiceField
      label="Mandate"
      options={optionsOf(mandates.items, isForClients ? 'None' : "The client's, or none")}
      bind:value={mandate}
    />
  </div>
  <p class="muted">
    Earlier days keep what they had.
    {#if model && !isForClients}An account counts in the model's composite from the first whole month in which it
      follows it.{/if}
    {#if benchmark}An account with no benchmark takes the model's.{/if}
    {#if isForClients}A client's mandate holds for their proposals, and for each account that has none of its own.{/if}
  </p>
  {#if !only}
    <div class="row wrap">
      <div class="segments" role="group" aria-label="For whom">
        <button type="button" aria-current={!isForClients} onclick={() => (isForClients = false)}>Accounts</button>
        <button type="button" aria-current={isForClients} onclick={() => (isForClients = true)}>Clients</button>
      </div>
      <input class="grow" type="search" aria-label="Find" placeholder="Find" bind:value={query} />
      <button type="button" onclick={() => rows.forEach(({ id }) => ticked.add(id))}>Tick all</button>
      <button type="button" onclick={() => ticked.clear()}>Tick none</button>
    </div>
    <LongTable label="Whom it is for" {rows} shownRows={7}>
      {#snippet header()}
        <th scope="col">{chosen.length} of {counted(all.length, noun)}</th>
        {#each isForClients ? [] : ['Number', 'Model today', 'Mandate today'] as label (label)}<th scope="col">
            {label}
          </th>{/each}
      {/snippet}
      {#snippet cells({ id, name, details })}
        <td>
          <CheckField
            label={name}
            bind:checked={() => ticked.has(id), (isOn) => (isOn ? ticked.add(id) : ticked.delete(id))}
          />
        </td>
        {#each details as detail, place (place)}<td>{detail}</td>{/each}
      {/snippet}
    </LongTable>
  {/if}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 10px;
  }
</style>
