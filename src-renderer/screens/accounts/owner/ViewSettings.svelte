<!-- @component The period, the benchmark and the grouping. A household's are set on each of its accounts. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Account } from '$contract/accounts/account';
  import { InputError } from '$contract/basics/errors';
  import { changeAccount, shownOwner, type Owner } from '../../../state/accounts.svelte';
  import { act } from '../../../state/notices.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import BenchmarkDialog from '../../portfolios/BenchmarkDialog.svelte';
  import { pageFacts } from './page-facts.svelte';

  const { owner }: { owner: Owner } = $props();
  const { period } = $derived(shownOwner);
  const isMixed = $derived(new Set(owner.accounts.map(({ value }) => JSON.stringify(value.benchmark))).size > 1);
  const benchmark = $derived(isMixed ? undefined : owner.accounts[0].value.benchmark);
  const groupBy = $derived(owner.accounts.find(({ value }) => value.groupBy)?.value.groupBy);
  const facts = $derived([...new Set([...pageFacts.fields, ...(groupBy ? [groupBy] : [])])]);
  let dialog = $state<{ id?: number } | null>(null);

  function change(changed: Partial<Account>): void {
    void act(() => Promise.all(owner.accounts.map(({ id }) => changeAccount(id, changed))));
  }

  function setDays(from: string | undefined, to: string | undefined): void {
    if (from && to && from > to)
      throw new InputError('The period would end before it starts.', 'Change the other day too.');
    shownOwner.period = { span: period.span, from, to };
  }
</script>

<div class="pair">
  <DayField label="From" bind:value={() => period.from, (from) => setDays(from, period.to)} />
  <DayField label="To" bind:value={() => period.to, (to) => setDays(period.from, to)} />
</div>
<Field
  label="Benchmark"
  remark={owner.accounts.length > 1 ? 'It is set for all accounts of the household.' : undefined}
>
  {#snippet children(id)}
    <div class="row">
      <div class="grow">
        <LibraryPicker
          {id}
          placeholder={isMixed ? 'Its accounts have different ones' : 'None'}
          item={benchmark}
          first={[
            { name: 'New benchmark…', source: 'A blend, a splice or a margin', choose: () => (dialog = {}) },
            { name: 'None', choose: () => change({ benchmark: undefined }) },
          ]}
          onchoose={(item) => change({ benchmark: item })}
        />
      </div>
      {#if benchmark && 'benchmark' in benchmark}
        <IconButton label="Edit the benchmark" icon={Pencil} onclick={() => (dialog = { id: benchmark.benchmark })} />
      {/if}
    </div>
  {/snippet}
</Field>
{#if facts.length > 0}
  <ChoiceField
    label="Group positions by"
    options={[[undefined, 'The fact most like an asset class'], ...facts.map((fact) => [fact, fact] as const)]}
    bind:value={() => groupBy, (fact) => change({ groupBy: fact })}
  />
{/if}
{#if dialog}<BenchmarkDialog
    id={dialog.id}
    onchange={(item) => change({ benchmark: item })}
    onclose={() => (dialog = null)}
  />{/if}
