<script lang="ts">
  import { ROLE_LABELS, type Role } from '$contract/data/import-choices';
  import type { CellPreview, ImportPreview } from '$contract/library/import-preview';
  import type { Import } from '../../state/importing.svelte';
  import ExhibitCard from '../../components/exhibits/ExhibitCard.svelte';

  const { current, preview, cells }: { current: Import; preview: ImportPreview; cells: CellPreview } = $props();
  const width = $derived(Math.max(cells.roles.length, ...cells.rows.map((row) => row.cells.length)));
  const subtitle = $derived(
    [
      `The first rows of ${preview.insight.file}`,
      cells.isTransposed ? 'turned so that dates run down' : '',
      cells.columnCount > width ? `${width} of ${cells.columnCount.toLocaleString('en-US')} columns` : '',
    ]
      .filter(Boolean)
      .join(', ') + (cells.isTransposed ? '' : '. Point at a row to make it the header or the first row of data'),
  );
  const whyOf = (column: number): string | undefined =>
    preview.insight.columns.find((use) => use.column === column)?.why;
  const firstRow = $derived(cells.rows.find(({ isData }) => isData)?.number);

  function chooseHeader(headerRow: number): void {
    const { firstRow: chosen = 0 } = preview.choices;
    current.choose({ headerRow, firstRow: chosen > headerRow ? chosen : undefined, series: undefined });
  }

  function chooseFirst(firstRow: number): void {
    const { headerRow: chosen = Infinity } = preview.choices;
    current.choose({ firstRow, headerRow: chosen < firstRow ? chosen : undefined });
  }
</script>

<ExhibitCard exhibit={{ title: 'Cells', subtitle }}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <div class="scroll" role="group" aria-label="Cells, table" tabindex="0">
    <table>
      {#if cells.roles.length > 0}
        <thead>
          {#if !cells.isTransposed}
            <tr class="letters muted" aria-hidden="true">
              <td></td>
              {#each { length: width }, index (index)}<td class="letter"></td>{/each}
            </tr>
          {/if}
          <tr>
            <td></td>
            {#each cells.roles as role, index (index)}
              <td>
                <select
                  aria-label="Role of column {index + 1}"
                  title={whyOf(index + 1) && `${ROLE_LABELS[role]}, since ${whyOf(index + 1)}`}
                  value={role}
                  onchange={({ currentTarget }) => current.chooseRole(index + 1, currentTarget.value as Role)}
                >
                  {#each Object.entries(ROLE_LABELS) as [value, label] (value)}<option {value}>{label}</option>{/each}
                </select>
              </td>
            {/each}
          </tr>
        </thead>
      {/if}
      <tbody>
        {#each cells.rows as row (row.number)}
          <tr class:heading={!row.isData}>
            <th scope="row" class="muted number">
              {row.number}
              {#if !cells.isTransposed}
                <button
                  aria-label="Row {row.number} is the header"
                  aria-pressed={row.number === preview.insight.header?.row}
                  onclick={() => chooseHeader(row.number)}
                >
                  Header
                </button>
                <button
                  aria-label="First row of data is {row.number}"
                  aria-pressed={row.number === firstRow}
                  onclick={() => chooseFirst(row.number)}
                >
                  First row
                </button>
              {/if}
            </th>
            {#each { length: width }, index (index)}
              <td class="clipped" class:muted={cells.roles[index] === 'ignore'} title={row.cells[index]}>
                {row.cells[index]}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</ExhibitCard>

<style>
  table {
    width: auto;
    font-size: 12px;
  }

  tbody :is(td, th) {
    max-width: 180px;
    padding-block: 2px;
  }

  thead td {
    padding: 2px 3px 6px;
  }

  /* Questions and notes name a column by its letter. */
  .letters {
    counter-reset: column;
  }

  .letters td {
    padding: 0 0 0 10px;
    border: 0;
    font-weight: normal;
  }

  .letter::before {
    counter-increment: column;
    content: counter(column, upper-alpha);
  }

  select {
    width: 100%;
    min-width: 84px;
    /* Otherwise the browser measures every option of every column. */
    field-sizing: content;
  }

  th {
    white-space: nowrap;
  }

  button {
    min-height: 0;
    height: auto;
    padding: 0 5px;
    border-color: transparent;
    background: none;
    color: inherit;
    font-size: 11px;
  }

  button[aria-pressed='true'] {
    background: var(--chosen);
    color: var(--heading);
  }

  @media (hover: hover) {
    tr:not(:hover, :focus-within) button[aria-pressed='false'] {
      opacity: 0;
    }
  }

  tr:is(:hover, :focus-within) button {
    border-color: var(--edge);
  }

  .heading td {
    background: var(--wash);
  }
</style>
