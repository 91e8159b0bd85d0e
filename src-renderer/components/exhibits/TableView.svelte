<script lang="ts">
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import { formatRow, isTextColumn } from '$display/format';
  import { cellShade } from '$display/palette';
  import { chartTheme, colourOf } from '../../state/theme.svelte';
  import ExhibitCard from './ExhibitCard.svelte';

  const { exhibit }: { exhibit: TableExhibit } = $props();
  const isFigure = $derived(exhibit.columns.map((_, index) => !isTextColumn(exhibit, index)));
</script>

<ExhibitCard {exhibit}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <div
    class="scroll"
    class:long={exhibit.rows.length > 30}
    role="group"
    aria-label="{exhibit.title}, table"
    tabindex="0"
  >
    <table class:dense={exhibit.columns.length > 7}>
      <thead>
        <tr>
          <td></td>
          {#each exhibit.columns as { label, colour, hint }, index (index)}
            <th
              scope="col"
              title={hint}
              class:number={isFigure[index]}
              style:box-shadow={colour === undefined ? null : `inset 0 -2px ${colourOf(colour)}`}
            >
              {label}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each exhibit.rows as row, place (place)}
          <tr>
            <th scope="row" class:clipped={exhibit.columns.length < 6 && row.label.length < 44}>
              <span class:explained={row.hint} title={row.hint}>{row.label}</span>
            </th>
            {#each formatRow(exhibit, row) as text, index (index)}
              <td
                class:number={isFigure[index]}
                class:clipped={text.length < 24}
                style:background={cellShade(exhibit, row.values[index], chartTheme())}
              >
                {text}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#each exhibit.footnotes as footnote, index (index)}<p class="muted">{footnote}</p>{/each}
</ExhibitCard>

<style>
  .long {
    max-height: 560px;
  }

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

  .explained {
    text-decoration: underline dotted var(--edge);
    text-underline-offset: 3px;
    cursor: help;
  }
</style>
