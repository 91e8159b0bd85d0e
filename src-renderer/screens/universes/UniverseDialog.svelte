<script lang="ts">
  import type { Universe } from '$contract/study/universe';
  import { someDataset } from '../../components/fields/library-choices';
  import { withoutUnusedSources } from './comparison';
  import Dialog from '../../components/Dialog.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import ListItem from '../../components/fields/ListItem.svelte';
  import SeriesField from '../../components/fields/SeriesField.svelte';
  import MembersFields from './MembersFields.svelte';

  interface Props {
    universe: Universe;
    /** It takes whole datasets, which a fact will split. */
    isForGroups?: boolean;
    onsave: (universe: Universe) => void;
    onclose: () => void;
  }
  let { universe = $bindable(), isForGroups = false, onsave, onclose }: Props = $props();

  function save(): void {
    onsave(withoutUnusedSources({ ...universe, name: universe.name.trim() }));
  }
</script>

<Dialog
  title={isForGroups ? 'Funds to group' : 'Universe'}
  action="Save"
  canConfirm={universe.name.trim() !== ''}
  onconfirm={save}
  {onclose}
>
  <Field label="Name">{#snippet children(id)}<input {id} maxlength="200" bind:value={universe.name} />{/snippet}</Field>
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
      <SeriesField label="Benchmark" none="The mean of its funds" study={universe} bind:value={universe.benchmark} />
      {#if universe.benchmark}<CurrencyField
          label="The benchmark's currency"
          blank="Not converted"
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
