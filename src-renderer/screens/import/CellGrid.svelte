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
      .join(', '),
  );
</script>

<ExhibitCard exhibit={{ title: 'Cells', subtitle }}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <div class="scroll" role="group" aria-label="Cells, table" tabindex="0">
    <table>
      {#if cells.roles.length > 0}
        <thead>
          <tr>
            <td></td>
            {#each cells.roles as role, index (index)}
              <td>
                <select
                  aria-label="Role of column {index + 1}"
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
            <th scope="row" class="muted number">{row.number}</th>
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

  select {
    width: 100%;
    min-width: 84px;
    /* Otherwise the browser measures every option of every column. */
    field-sizing: content;
  }

  .heading td {
    background: var(--wash);
  }
</style>
