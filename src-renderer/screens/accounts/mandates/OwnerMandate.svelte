<!-- @component An account or a household against its mandates, today or on an earlier day. -->
<script lang="ts">
  import { followBooks, type Owner } from '../../../state/accounts.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import BesideModel from './BesideModel.svelte';
  import DatedChoices from './DatedChoices.svelte';

  const { owner }: { owner: Owner } = $props();
  let to = $state<string>();
  // The view names only its owner, so it is asked for again when anything behind it changes.
  const books = $derived.by(() => (followBooks(), {}));
  const hasAny = $derived([...owner.accounts, owner.client].some((each) => each?.value.mandates?.length));
  const followers = $derived(owner.accounts.filter(({ value }) => value.models?.length));
</script>

{#if hasAny || followers.length > 0}<div class="day"><DayField label="On an earlier day" bind:value={to} /></div>{/if}
{#if hasAny}
  {#key books}<ViewExhibits
      view={{ kind: 'account', part: 'mandate', of: owner.subject.of, period: { span: 'all', to } }}
    />{/key}
{/if}
{#each followers as { id, value } (id)}
  <BesideModel {id} {to} title="Holdings against the model{owner.account ? '' : `: ${value.name}`}" />
{/each}
<div class="cards">
  {#each owner.accounts as { id, value } (id)}
    <DatedChoices of={{ account: id }} title={owner.account ? 'Model and mandate' : value.name} />
  {/each}
  {#if owner.client}<DatedChoices of={{ client: owner.client.id }} title="The client's mandate" />{/if}
</div>

<style>
  .day {
    width: 180px;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
    gap: 12px;
  }
</style>
