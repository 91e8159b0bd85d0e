<!-- @component Asks from when a change to a followed model counts. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { listed, quoted } from '$contract/basics/wording';
  import type { Portfolio } from '$contract/portfolios/saved-portfolios';
  import { withChangeDated, type ModelChange } from '$compose/portfolios/model-changes';
  import Dialog from '../../components/Dialog.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';

  const { change, onsettle }: { change: ModelChange; onsettle: (model: Portfolio) => void } = $props();
  const { before, after, followers, datable } = untrack(() => change);
  let from = $state(datable?.from);
  let answer = before;

  function confirm(): void {
    answer = datable && from ? withChangeDated(before, datable.weights, from) : after;
  }
</script>

<Dialog
  title={datable ? 'From when does this change count?' : 'Change its followers’ past too?'}
  action={datable ? 'Date the change' : 'Change their past'}
  onconfirm={confirm}
  onclose={() => onsettle(answer)}
>
  <p>
    {listed(followers.map(quoted), 3)}
    {followers.length > 1 ? 'follow' : 'follows'} this model.
    {#if datable}
      A dated change keeps the returns so far, and shows as trades to make. A correction changes past returns too.
    {:else}
      This change would apply to past months too, and so change the returns shown so far. Issued documents stay as they
      are.
    {/if}
  </p>
  {#if datable}<MonthField label="The new weights count from" blank="2026-01" isRequired bind:value={from} />{/if}
  {#snippet buttons()}
    {#if datable}<button type="button" onclick={() => onsettle(after)}>Correct their past</button>{/if}
  {/snippet}
</Dialog>
