<!-- @component Says what each column of an unknown layout holds. -->
<script lang="ts">
  import type { FilePreview } from '$contract/accounts/books-import';
  import type { BooksField, BooksMapping } from '$contract/accounts/mapping';
  import { withColumnAs } from '$compose/books-mapping';
  import { BOOKS_FIELD_LABELS, POSITION_FIELDS } from '$display/books-labels';
  import ExhibitCard from '../../../components/exhibits/ExhibitCard.svelte';
  import LongTable from '../../../components/LongTable.svelte';

  const {
    mapped,
    onchange,
  }: { mapped: NonNullable<FilePreview['mapped']>; onchange: (mapping: BooksMapping) => void } = $props();
  const { mapping, headings, rows, fields: used } = $derived(mapped);
  const all = Object.keys(BOOKS_FIELD_LABELS) as BooksField[];
  const offered = $derived(mapping.kind === 'positions' ? POSITION_FIELDS : all.filter((field) => field !== 'value'));
  const columns = $derived(
    headings.map((heading, column) => ({
      heading,
      field: used[column],
      examples: [...new Set(rows.map((cells) => cells[column]).filter(Boolean))].join(' · '),
    })),
  );
</script>

<ExhibitCard
  exhibit={{ title: 'Columns', subtitle: 'What each holds. It is remembered for files with these headings' }}
>
  <LongTable label="Columns" rows={columns} shownRows={8}>
    {#snippet header()}
      <th>Heading</th>
      <th>Holds</th>
      <th>First cells</th>
    {/snippet}
    {#snippet cells({ heading, field, examples })}
      <th scope="row" title={heading}>{heading}</th>
      <td>
        <select
          aria-label="Column {heading}"
          value={field ?? ''}
          onchange={({ currentTarget: { value } }) =>
            onchange(
              withColumnAs(
                mapping,
                heading,
                all.find((each) => each === value),
              ),
            )}
        >
          <option value="">Not used</option>
          {#each field && !offered.includes(field) ? [field, ...offered] : offered as each (each)}
            <option value={each}>{BOOKS_FIELD_LABELS[each]}</option>
          {/each}
        </select>
      </td>
      <td class:muted={!field} title={examples}><div class="clipped">{examples}</div></td>
    {/snippet}
  </LongTable>
</ExhibitCard>

<style>
  div {
    max-width: 220px;
  }

  select {
    width: 200px;
    font-size: 12px;
  }
</style>
