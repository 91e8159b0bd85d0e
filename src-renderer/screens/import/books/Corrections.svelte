<script lang="ts">
  import type { BooksPreview } from '$contract/accounts/books-import';
  import type { Transaction } from '$contract/accounts/transaction';
  import ExhibitCard from '../../../components/exhibits/ExhibitCard.svelte';
  import LongTable from '../../../components/LongTable.svelte';

  const { corrections }: Pick<BooksPreview, 'corrections'> = $props();
  const FIELDS = ['date', 'type', 'instrument', 'units', 'price', 'amount', 'currency', 'fee', 'tax'] as const;

  function differences(row: Transaction, other: Transaction): string {
    return FIELDS.flatMap((field) => (row[field] === other[field] ? [] : `${field} ${row[field] ?? 'none'}`)).join(
      ', ',
    );
  }
</script>

<ExhibitCard
  exhibit={{
    title: 'Corrections',
    subtitle: 'Each replaces the row that has the same reference. The old row is kept in its history',
  }}
>
  <LongTable label="Corrections" rows={corrections} shownRows={5}>
    {#snippet header()}
      <th>Account</th>
      <th>Reference</th>
      <th>Was</th>
      <th>Becomes</th>
    {/snippet}
    {#snippet cells({ account, before, after })}
      <th scope="row">{account}</th>
      <td>{after.reference}</td>
      <td title={differences(before, after)}>{differences(before, after)}</td>
      <td title={differences(after, before)}>{differences(after, before)}</td>
    {/snippet}
  </LongTable>
</ExhibitCard>
