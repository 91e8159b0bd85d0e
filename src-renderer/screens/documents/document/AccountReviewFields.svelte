<!-- @component The period of an account's review, and what it holds only on request. -->
<script lang="ts">
  import type { AccountPeriod, Span } from '$contract/accounts/subject';
  import type { ClientSettings } from '$contract/documents/client-settings';
  import { DEFAULT_OUTLOOK } from '$contract/portfolios/subject';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';

  let { settings = $bindable(), period = $bindable() }: { settings: ClientSettings; period: AccountPeriod } = $props();

  const SPANS: Record<Span, string> = {
    month: 'The month',
    quarter: 'The quarter so far',
    year: 'The year to date',
    '1y': 'A year',
    '3y': 'Three years',
    '5y': 'Five years',
    all: 'Since the start',
  };
</script>

<ChoiceField
  label="Period under review"
  options={Object.entries(SPANS) as [Span, string][]}
  bind:value={() => period.span, (span) => (period = { span })}
/>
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
