<!-- @component The fund table or the scorecard, in which a tick puts a fund on the shortlist. -->
<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { counted, isFoundBy } from '$contract/basics/wording';
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import { MAX_COMPARED } from '$contract/strategies/study';
  import type { ComparisonSettings } from '$contract/funds/universe';
  import { USUAL_SCREEN } from '$contract/funds/fund-screen';
  import { act } from '../../state/notices.svelte';
  import { copyOf } from '../../state/study.svelte';
  import { toggleShortlisted } from './comparison';
  import ListView from '../../components/exhibits/ListView.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import Menu from '../../components/Menu.svelte';

  interface Props {
    exhibit: TableExhibit;
    /** The facts that can be shown as columns. */
    fields: string[];
    settings: ComparisonSettings;
  }
  let { exhibit, fields, settings = $bindable() }: Props = $props();
  const { marked = [], factColumns = [] } = $derived(settings);
  // The table's own columns end with Status, and the facts follow.
  const own = $derived(exhibit.columns.slice(0, exhibit.columns.findIndex(({ label }) => label === 'Status') + 1));
  const shown = $derived(settings.columns ?? own.flatMap(({ label, isMinor }) => (isMinor ? [] : label)));
  const picks = $derived(exhibit.rows.flatMap(({ label, isKey }) => (isKey ? label : [])));

  const MOST_FACTS_LISTED = 30;
  let query = $state('');
  const offered = $derived([
    ...new Set([
      ...factColumns.filter((field) => fields.includes(field)),
      ...fields.filter((field) => isFoundBy(query, field)).slice(0, MOST_FACTS_LISTED),
    ]),
  ]);

  const toggled = (all: string[], one: string, isOn: boolean): string[] =>
    isOn ? [...all, one] : all.filter((other) => other !== one);

  function shortlistPicks(): void {
    if (picks.length > MAX_COMPARED)
      throw new InputError(
        `The screen picks ${picks.length} funds, and the shortlist holds ${MAX_COMPARED}.`,
        'Pick fewer, or tick them one by one.',
      );
    settings.marked = [...new Set(picks)];
    // Taking a screen's picks counts as choosing that screen, even if it was never changed.
    settings.screen ??= copyOf(USUAL_SCREEN);
  }
</script>

<ListView
  {exhibit}
  noun="Fund"
  firstOrder={settings.years && counted(settings.years, 'year')}
  isTicked={(name) => marked.includes(name)}
  isFull={marked.length >= MAX_COMPARED}
  ontick={(name) => toggleShortlisted(settings, name)}
>
  {#snippet tools()}
    {#if exhibit.id === 'scorecard'}
      <button disabled={picks.length === 0} onclick={() => act(shortlistPicks)}>Shortlist the picks</button>
    {:else}
      <Menu label="Columns">
        {#each own as { label, hint } (label)}
          <CheckField
            {label}
            {hint}
            bind:checked={() => shown.includes(label), (isOn) => (settings.columns = toggled(shown, label, isOn))}
          />
        {/each}
        {#if fields.length > MOST_FACTS_LISTED}
          <input
            type="search"
            aria-label="Find a fact"
            placeholder="Find among {fields.length} facts"
            bind:value={query}
          />
        {/if}
        {#each offered as field (field)}
          <CheckField
            label="Fact: {field}"
            bind:checked={
              () => factColumns.includes(field), (isOn) => (settings.factColumns = toggled(factColumns, field, isOn))
            }
          />
        {/each}
      </Menu>
    {/if}
  {/snippet}
</ListView>
