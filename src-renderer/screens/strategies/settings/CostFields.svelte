<script lang="ts">
  import NumberField from '../../../components/fields/NumberField.svelte';

  let { strategy = $bindable() }: { strategy: { costBps?: number; feeBps?: number } } = $props();
</script>

<NumberField
  label="Trading cost"
  hint="Charged on every purchase and sale. 10 bps is 0.1% of the amount traded."
  unit="bps"
  range={[0, 100, 1]}
  blank="0"
  bind:value={strategy.costBps}
/>
<NumberField
  label="Yearly fee"
  hint="A twelfth is deducted each month."
  unit="bps"
  range={[0, 250, 5]}
  blank="0"
  bind:value={strategy.feeBps}
/>
