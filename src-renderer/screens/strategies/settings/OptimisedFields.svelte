<script lang="ts">
  import type { OptimisedStrategy } from '$contract/strategies/optimised';
  import type { Scope } from './scope';
  import MixRuleFields from '../../../components/fields/MixRuleFields.svelte';
  import SeriesList from '../../../components/fields/SeriesList.svelte';
  import SelectionTrading from './SelectionTrading.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: OptimisedStrategy } = $props();
</script>

<MixRuleFields rule={strategy} onchange={(change) => Object.assign(strategy, change)} />
<SeriesList study={scope.study} strategies={scope.strategies} fewest={2} bind:references={strategy.of} />
<SelectionTrading bind:strategy />
