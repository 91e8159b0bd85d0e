<!-- @component Whether returns are expected to be the past's or the firm's own, with a way to enter those. -->
<script lang="ts">
  import { savedWork } from '../../../state/saved-work.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import ExpectedReturnsDialog from './ExpectedReturnsDialog.svelte';

  let { isOwn = $bindable() }: { isOwn: boolean | undefined } = $props();
  let isEditing = $state(false);

  function choose(chosen: boolean | undefined): void {
    isOwn = chosen;
    isEditing = Boolean(chosen) && savedWork.expectedReturns.items.length === 0;
  }
</script>

<ChoiceField
  label="Returns"
  options={[
    [undefined, 'As in the past'],
    [true, 'The firm’s own'],
  ]}
  bind:value={() => isOwn || undefined, choose}
/>
{#if isOwn}<button onclick={() => (isEditing = true)}>Expected returns</button>{/if}
{#if isEditing}<ExpectedReturnsDialog onclose={() => (isEditing = false)} />{/if}

<style>
  button {
    align-self: end;
    padding-inline: 4px;
  }
</style>
