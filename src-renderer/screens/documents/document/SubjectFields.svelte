<!-- @component What a client's document says of its subject, that the data cannot. -->
<script lang="ts">
  import type { DocumentFields } from '$contract/documents/client-document';
  import { REVIEW_PERIODS, type ClientSettings, type ReviewPeriod } from '$contract/documents/client-settings';
  import { isOfAFund, type View } from '$contract/exhibits/view';
  import { InputError } from '$contract/basics/errors';
  import CashRateField from '../../../components/fields/CashRateField.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import ConversionFields from '../../../components/fields/ConversionFields.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import LongTextField from '../../../components/fields/LongTextField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import AccountReviewFields from './AccountReviewFields.svelte';
  import KeyFactFields from './KeyFactFields.svelte';
  import SpanField from './SpanField.svelte';

  interface Props {
    settings: ClientSettings;
    subject: View;
    fields?: DocumentFields;
  }
  let { settings = $bindable(), subject = $bindable(), fields }: Props = $props();

  const EXAMPLE_HOLDINGS = 'Nestlé; 4.2; Consumer staples\nASML; 3.9; Technology';

  function listHoldings(text: string): void {
    const month = fields?.month ?? settings.fundHoldings?.month;
    if (text.trim() && !month)
      throw new InputError(
        'Their month is not known until the document has been made.',
        'Wait for the preview, and type here again.',
      );
    settings.fundHoldings = text.trim() && month ? { text, month } : undefined;
  }
</script>

{#if settings.template === 'factsheet'}
  <!-- A fund has no study but the document's own, so its benchmark is chosen here. -->
  {@const isFund = isOfAFund(subject)}
  {#if subject.kind === 'profile' && isFund}
    <SeriesField label="Benchmark" none="None" study={subject.study} bind:value={subject.study.benchmark} />
  {/if}
  <TextField
    label="Share class"
    value={settings.shareClass ?? ''}
    onchange={(text) => (settings.shareClass = text || undefined)}
  />
  <LongTextField
    label="Objective"
    placeholder={fields?.objective ? fields.objective : 'What it aims to do, in a sentence or two.'}
    maxlength={1500}
    value={settings.objective ?? ''}
    onchange={(text) => (settings.objective = text.trim() || undefined)}
  />
  <FieldGroup title="Key facts"><KeyFactFields bind:settings known={fields?.facts ?? {}} /></FieldGroup>
  {#if fields?.takesHoldings ?? settings.fundHoldings}
    <FieldGroup title="The fund’s holdings" isOpen={false}>
      <LongTextField
        label="Holdings"
        remark="Paste the name, the percentage and, if you like, the sector. The ten largest are printed."
        placeholder={EXAMPLE_HOLDINGS}
        rows={6}
        maxlength={200_000}
        value={settings.fundHoldings?.text ?? ''}
        onchange={listHoldings}
      />
    </FieldGroup>
  {/if}
  {#if subject.kind === 'profile' && isFund}
    <FieldGroup title="Currency and cash rate" isOpen={false}>
      <CashRateField study={subject.study} currency={subject.study.currency} bind:value={subject.study.riskFree} />
      <ConversionFields bind:study={subject.study} />
    </FieldGroup>
  {/if}
{:else if settings.template === 'portfolio-review'}
  <ChoiceField
    label="Period under review"
    options={Object.entries(REVIEW_PERIODS) as [ReviewPeriod, string][]}
    bind:value={() => settings.period ?? '3m', (period) => (settings.period = period)}
  />
{:else if subject.kind === 'account'}
  <AccountReviewFields bind:settings bind:period={subject.period} />
{:else if subject.kind === 'firm'}
  <SpanField bind:period={subject.period} />
{:else if settings.template === 'fund-selection'}
  <CheckField
    label="Add the list of all funds"
    bind:checked={() => settings.listsAllFunds ?? false, (isOn) => (settings.listsAllFunds = isOn)}
  />
{/if}
