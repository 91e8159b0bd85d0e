<script lang="ts">
  import type { OrderProblem } from '$contract/accounts/order-lists';

  const { problems }: { problems: readonly (OrderProblem & { whose?: string })[] } = $props();
  const LISTED_AT_FIRST = 6;
  const BADGES = { stops: ['held', 'Stops'], warns: ['warning', 'Check'], note: ['', 'Note'] };
  let showsAll = $state(false);
</script>

<ul class="stack tight">
  {#each showsAll ? problems : problems.slice(0, LISTED_AT_FIRST) as { weight, whose, text }, place (place)}
    <li class="row">
      <span class="badge {BADGES[weight][0]}">{BADGES[weight][1]}</span>
      <p class="grow">
        {#if whose}<strong>{whose}</strong>{/if}
        {text}
      </p>
    </li>
  {/each}
  {#if !showsAll && problems.length > LISTED_AT_FIRST}
    <li><button type="button" class="quiet" onclick={() => (showsAll = true)}>Show all {problems.length}</button></li>
  {/if}
</ul>

<style>
  li {
    align-items: baseline;
  }

  .badge {
    flex: none;
    width: 50px;
    text-align: center;
  }

  strong {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
