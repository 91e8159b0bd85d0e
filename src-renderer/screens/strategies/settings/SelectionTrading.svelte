<script lang="ts">
  import type { Snippet } from 'svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import CostFields from './CostFields.svelte';

  interface Props {
    strategy: { costBps?: number; feeBps?: number; rebalanceMonths?: number };
    children?: Snippet;
  }
  let { strategy = $bindable(), children }: Props = $props();
</script>

<FieldGroup title="Costs"><CostFields bind:strategy /></FieldGroup>
<FieldGroup title="Trading" isOpen={false}>
  <NumberField
    label="Months between trades"
    unit="months"
    range={[1, 12, 1]}
    blank="1"
    bind:value={strategy.rebalanceMonths}
  />
  {@render children?.()}
</FieldGroup>
