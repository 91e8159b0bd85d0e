<!-- @component A portfolio that came with a study file or an earlier release. Weights are edited under Portfolios alone. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import type { PortfolioStrategy } from '$contract/strategies/portfolio';
  import { splitReference } from '$contract/strategies/study';
  import { modelOfStrategy } from '$compose/portfolios/model-of-strategy';
  import { formatBrief } from '$display/format';
  import { addModel } from '../../../state/portfolios.svelte';
  import { copyOf, studies } from '../../../state/study.svelte';
  import type { Scope } from './scope';
  import BusyButton from '../../../components/BusyButton.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import RebalancingFields from '../../../components/RebalancingFields.svelte';
  import CostFields from './CostFields.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: PortfolioStrategy } = $props();
  const nameOf = (reference: string): string =>
    scope.strategies.includes(reference) ? reference : (splitReference(reference)?.column ?? reference);

  async function copy(): Promise<void> {
    await studies.open.written();
    await addModel(copyOf(modelOfStrategy(strategy, scope.study, studies.open.id)));
  }
</script>

{#each strategy.allocations as { from, weights } (from)}
  <div class="stack tight" role="group" aria-label="From {dateLabel(from)}">
    <h2>From {dateLabel(from)}</h2>
    {#each Object.entries(weights) as [reference, weight] (reference)}
      <p class="row"><span class="grow clipped">{nameOf(reference)}</span>{formatBrief(weight, 'percent')}</p>
    {/each}
  </div>
{/each}
<p class="muted">To change these weights, copy them to a model portfolio. Any study can then hold that model.</p>
<BusyButton work={copy}>Copy to Portfolios</BusyButton>
<FieldGroup title="Costs and trading">
  <RebalancingFields bind:months={strategy.rebalanceMonths} bind:band={strategy.band} />
  <CostFields bind:strategy />
</FieldGroup>
