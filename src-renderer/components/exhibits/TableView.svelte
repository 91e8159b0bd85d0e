<script lang="ts">
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import { formatRow, isTextColumn } from '$display/format';
  import { cellShade } from '$display/palette';
  import { chartTheme, colourOf } from '../../state/theme.svelte';
  import ScrollingTable from '../ScrollingTable.svelte';
  import ExhibitCard from './ExhibitCard.svelte';
  import FundLink from './FundLink.svelte';

  const LONG_TABLE = { rows: 30, height: 560 };
  const { exhibit }: { exhibit: TableExhibit } = $props();
  const rows = $derived([...exhibit.rows, ...(exhibit.total ? [exhibit.total] : [])]);
  const isFigure = $derived(exhibit.columns.map((_, index) => !isTextColumn(exhibit, index)));
  const hasManyFunds = $derived(exhibit.columns.filter(({ fund }) => fund).length > 4);
</script>

<ExhibitCard {exhibit}>
  <ScrollingTable
    label="{exhibit.title}, table"
    maxHeight={exhibit.rows.length > LONG_TABLE.rows ? LONG_TABLE.height : undefined}
  >
    <table class:dense={exhibit.columns.length > 7 || hasManyFunds} class:funds={hasManyFunds}>
      <thead>
        {#if exhibit.groups}
          <tr>
            <td></td>
            {#each exhibit.groups as { label, span }, index (index)}
              <th scope="colgroup" class="number" colspan={span}>{label}</th>
            {/each}
          </tr>
        {/if}
        <tr>
          <td></td>
          {#each exhibit.columns as { label, colour, hint, fund }, index (index)}
            <th
              scope="col"
              title={hint}
              class:number={isFigure[index]}
              style:box-shadow={colour === undefined ? null : `inset 0 -2px ${colourOf(colour)}`}
            >
              <FundLink text={label} {fund} />
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row, place (place)}
          <tr
            class:marked={row.isMarked === true ||
              row === exhibit.total ||
              row.look === 'total' ||
              row.look === 'heading'}
          >
            <th scope="row" class:clipped={exhibit.columns.length < 6 && row.label.length < 44} class:wide={row.fund}>
              <span class:explained={row.hint} title={row.hint}><FundLink text={row.label} fund={row.fund} /></span>
            </th>
            {#each formatRow(exhibit, row) as text, index (index)}
              <td
                class:number={isFigure[index]}
                class:whole={text.length < 24 && !(exhibit.columns[index].fund && /^\p{L}/u.test(text))}
                class:prose={/^\p{L}/u.test(text)}
                style:background={cellShade(exhibit, row.values[index], chartTheme())}
              >
                {text}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </ScrollingTable>
  {#each exhibit.footnotes as footnote, index (index)}<p class="muted">{footnote}</p>{/each}
</ExhibitCard>

<style>
  thead {
    position: sticky;
    top: 0;
    background: var(--panel);
  }

  thead th {
    max-width: 200px;
    overflow-wrap: break-word;
    white-space: normal;
  }

  tbody th {
    width: 168px;
    min-width: 168px;
    padding-left: 0;
  }

  tbody tr:hover {
    background: var(--page);
  }

  tbody th.wide {
    width: 30%;
    min-width: 220px;
  }

  .marked > * {
    font-weight: 600;
  }

  .prose {
    white-space: normal;
  }

  .whole {
    white-space: nowrap;
  }

  .dense {
    font-size: 12px;
  }

  .dense :is(td, th) {
    padding-inline: 4px;
  }

  .dense tbody th {
    width: auto;
    min-width: 44px;
  }

  .funds tbody th {
    min-width: 124px;
  }

  .explained {
    text-decoration: underline dotted var(--edge);
    text-underline-offset: 3px;
    cursor: help;
  }
</style>
