<!-- @component Starts a proposal from what an account or a household really holds. It asks first if that cannot be taken whole. -->
<script lang="ts">
  import type { PortfolioOfAccount } from '$contract/calls/accounts';
  import { call } from '../../../host/service';
  import type { Owner } from '../../../state/accounts.svelte';
  import { proposeAgainst } from '../../../state/portfolios.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';

  const { owner }: { owner: Owner } = $props();
  let asking = $state.raw<PortfolioOfAccount | null>(null);

  async function start(): Promise<void> {
    const held = await call('accounts.asPortfolio', { of: owner.subject.of });
    if (held.caveats.length > 0) asking = held;
    else await proposeAgainst(held.portfolio);
  }
</script>

<BusyButton work={start}>Propose a change</BusyButton>
{#if asking}
  {@const { portfolio, caveats } = asking}
  <Dialog
    title="Before you propose a change"
    action="Go ahead"
    onconfirm={() => proposeAgainst(portfolio)}
    onclose={() => (asking = null)}
  >
    {#each caveats as caveat, place (place)}<p>{caveat}</p>{/each}
  </Dialog>
{/if}
