<script lang="ts">
  import type { AccountPeriod, Span } from '$contract/accounts/subject';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';

  let { period = $bindable() }: { period: AccountPeriod } = $props();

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
