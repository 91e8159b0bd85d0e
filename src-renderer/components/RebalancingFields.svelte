<script lang="ts">
  import ChoiceField from './fields/ChoiceField.svelte';
  import NumberField from './fields/NumberField.svelte';

  let { months = $bindable(), band = $bindable() }: { months: number | undefined; band: number | undefined } = $props();
  const CALENDARS = new Map([
    [1, 'Monthly'],
    [3, 'Quarterly'],
    [6, 'Twice a year'],
    [12, 'Yearly'],
  ]);
  const options = $derived<[number | undefined, string][]>([
    [undefined, band === undefined ? 'Never' : 'When outside the band'],
    ...CALENDARS,
    ...(months === undefined || CALENDARS.has(months) ? [] : [[months, `Every ${months} months`] as [number, string]]),
  ]);
</script>

<div class="pair">
  <ChoiceField label="Rebalance" {options} bind:value={months} />
  <NumberField
    label="Only beyond a band of"
    hint="All holdings are reset once any is this many points from its target."
    unit="%"
    blank="None"
    bind:value={band}
  />
</div>
