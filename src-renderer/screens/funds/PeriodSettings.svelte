<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { PEER_YEARS } from '$contract/funds/fund-screen';
  import type { ComparisonSettings, Universe } from '$contract/funds/universe';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';
  import CashRateField from '../../components/fields/CashRateField.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import ConversionFields from '../../components/fields/ConversionFields.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';

  let { universes, settings = $bindable() }: { universes: Universe[]; settings: ComparisonSettings } = $props();
  const PERIODS = [
    ...PEER_YEARS.map((years) => [years, counted(years, 'year')] as const),
    [undefined, 'From a month'] as const,
  ];
  const ownCurrency = new Live<string | null>();
  const asked = $derived(JSON.stringify(universes));
  $effect(() => {
    const all = JSON.parse(asked) as Universe[];
    ownCurrency.request(() => call('funds.currency', { universes: all }));
  });
</script>

<FieldGroup title="Period">
  <div class="pair">
    <ChoiceField label="Period" options={PERIODS} bind:value={settings.years} />
    <MonthField label="To" blank="Common end" bind:value={settings.to} />
  </div>
  {#if !settings.years}<MonthField label="From" blank="Common start" bind:value={settings.from} />{/if}
</FieldGroup>
<FieldGroup title="Currency and cash{settings.currency ? `: ${settings.currency}` : ''}" isOpen={false}>
  <ConversionFields bind:study={settings} />
  <CashRateField
    study={settings}
    currency={settings.currency ?? ownCurrency.value ?? undefined}
    none={universes.some(({ riskFree }) => riskFree) ? "The universes' own" : 'None: no Sharpe ratios'}
    bind:value={settings.riskFree}
  />
</FieldGroup>
