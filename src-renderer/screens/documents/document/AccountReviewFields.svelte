<!-- @component The period of an account's review, and what it holds only on request. -->
<script lang="ts">
  import type { AccountPeriod } from '$contract/accounts/subject';
  import type { ClientSettings } from '$contract/documents/client-settings';
  import { DEFAULT_OUTLOOK } from '$contract/portfolios/subject';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SpanField from './SpanField.svelte';

  let { settings = $bindable(), period = $bindable() }: { settings: ClientSettings; period: AccountPeriod } = $props();
</script>

<SpanField bind:period />
<CheckField
  label="List the period’s transactions"
  bind:checked={() => settings.listsTransactions ?? false, (isOn) => (settings.listsTransactions = isOn)}
/>
<CheckField
  label="Add the range of outcomes"
  bind:checked={
    () => Boolean(settings.outlook), (isOn) => (settings.outlook = isOn ? { years: DEFAULT_OUTLOOK.years } : undefined)
  }
/>
{#if settings.outlook}
  <NumberField label="Years ahead" bind:value={settings.outlook.years} />
  <NumberField
    label="Lower the return by"
    hint="Points a year, taken off the account's own past return."
    unit="%"
    blank="0"
    bind:value={settings.outlook.returnCut}
  />
{/if}
