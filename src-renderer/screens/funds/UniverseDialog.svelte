<script lang="ts">
  import type { Universe } from '$contract/funds/universe';
  import { someDataset } from '../../components/fields/library-choices';
  import { usualName, withoutUnusedSources } from './universe-edits';
  import Dialog from '../../components/Dialog.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import ListItem from '../../components/fields/ListItem.svelte';
  import SeriesField from '../../components/fields/SeriesField.svelte';
  import MembersFields from './MembersFields.svelte';
  import TextField from '../../components/fields/TextField.svelte';

  interface Props {
    universe: Universe;
    /** It takes whole datasets, which a fact will split. */
    isForGroups?: boolean;
    onsave: (universe: Universe) => unknown;
    onclose: () => void;
  }
  let { universe = $bindable(), isForGroups = false, onsave, onclose }: Props = $props();

  /** Null until the user names it. Until then it is named after its funds. */
  let typed = $state(universe.name === usualName(universe) ? null : universe.name);
  const name = $derived(typed ?? usualName(universe));

  function save(): unknown {
    return onsave(withoutUnusedSources({ ...universe, name: name.trim() }));
  }
</script>

<Dialog title={isForGroups ? 'Funds to group' : 'Universe'} action="Save" onconfirm={save} {onclose}>
  {#if !isForGroups}
    <TextField label="Name" isRequired value={name} onchange={(text) => (typed = text)} />
  {/if}
  {#each universe.members as members, place (members)}
    <ListItem
      name="Source {place + 1}"
      canRemove={universe.members.length > 1}
      onremove={() => universe.members.splice(place, 1)}
    >
      <MembersFields owner={universe} isWhole={isForGroups} bind:members={universe.members[place]} />
    </ListItem>
  {/each}
  <button type="button" onclick={() => universe.members.push({ dataset: someDataset(universe, 'series') })}>
    Add funds from another dataset
  </button>
  <div class="pair">
    <div class="stack">
      <SeriesField
        label="Benchmark"
        none="The mean of its funds"
        offersSaved
        study={universe}
        bind:value={universe.benchmark}
      />
      {#if universe.benchmark && !universe.linked?.items.some((link) => link.name === universe.benchmark)}<CurrencyField
          label="The benchmark's currency"
          blank="As its data says"
          bind:value={universe.benchmarkCurrency}
        />{/if}
    </div>
    <SeriesField
      label="Cash rate"
      hint="In the reporting currency. Universes side by side share one."
      none="None"
      kinds={['yield', 'returns', 'prices']}
      study={universe}
      bind:value={universe.riskFree}
    />
  </div>
</Dialog>
