<!-- @component The buttons in the header of an account's or a household's page. -->
<script lang="ts">
  import { showOwner, type Owner } from '../../../state/accounts.svelte';
  import { showSeriesOf } from '../../../state/account-series';
  import BusyButton from '../../../components/BusyButton.svelte';
  import ProposeButton from './ProposeButton.svelte';
  import ReviewActions from './ReviewActions.svelte';

  const { owner }: { owner: Owner } = $props();
</script>

{#if owner.account && owner.client}
  {@const client = owner.client.id}
  <button onclick={() => showOwner({ client })}>Household</button>
{/if}
<BusyButton work={() => showSeriesOf(owner.subject.of)}>Use as a series</BusyButton>
<ProposeButton {owner} />
<ReviewActions {owner} />
