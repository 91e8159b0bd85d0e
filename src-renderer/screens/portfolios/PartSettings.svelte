<!-- @component The questions that one view asks, above its answers. -->
<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import type { Outlook } from '$contract/portfolios/saved-portfolios';
  import { DEFAULT_OUTLOOK, type PortfolioPart, type PortfolioSubject } from '$contract/portfolios/subject';
  import { library } from '../../state/library.svelte';
  import type { PortfolioDraft } from './portfolio-draft.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import DayField from '../../components/fields/DayField.svelte';
  import MoneyField from '../../components/fields/MoneyField.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import ReturnsChoice from './design/ReturnsChoice.svelte';

  const { draft, part, subject }: { draft: PortfolioDraft; part: PortfolioPart; subject: PortfolioSubject } = $props();
  const { portfolio, measurement, shownCurrency: usual } = $derived(draft);
  const outlook = $derived(measurement.outlook ?? DEFAULT_OUTLOOK);
  const facts = $derived([
    ...new Set([
      ...Object.values(subject.study.data).flatMap(
        (source) => library.find(source.library)?.outline.attributes?.fields.slice(1) ?? [],
      ),
      'Currency',
      ...(measurement.groupBy ? [measurement.groupBy] : []),
    ]),
  ]);
  const ask = (change: Partial<Outlook>): void => void (measurement.outlook = { ...outlook, ...change });
  const ENDS = [
    ['from', 'Your own dates, from'],
    ['to', 'Until'],
  ] as const;

  function setDate(end: 'from' | 'to', date: string | undefined): void {
    const dates = { ...measurement.ownDates, [end]: date };
    if (dates.from && dates.to && dates.from >= dates.to)
      throw new InputError('The dates do not end after they start.', 'Give the earlier day first.');
    measurement.ownDates = dates;
  }
</script>

{#if ['outlook', 'trades', 'risk', 'allocation', 'attribution'].includes(part)}
  <div class="card" class:few={part !== 'outlook'} role="group" aria-label="Settings of this view">
    {#if part === 'outlook'}
      <NumberField label="Years" bind:value={() => outlook.years, (years) => ask({ years })} />
      <MoneyField
        label="Saved each month"
        hint="Type a withdrawal with a minus sign."
        blank="0"
        amount={outlook.monthlyFlow}
        currency={outlook.monthlyFlowCurrency}
        {usual}
        onchange={(monthlyFlow, monthlyFlowCurrency) => ask({ monthlyFlow, monthlyFlowCurrency })}
      />
      <MoneyField
        label="Goal"
        blank="None"
        amount={outlook.goal}
        currency={outlook.goalCurrency}
        {usual}
        onchange={(goal, goalCurrency) => ask({ goal, goalCurrency })}
      />
      <NumberField
        label="Inflation"
        hint="With it, savings rise with prices, and all amounts are in today's money."
        unit="%"
        blank="Ignored"
        bind:value={() => outlook.inflation, (inflation) => ask({ inflation })}
      />
      <NumberField
        label="Lower the return by"
        hint="Points a year, taken off the history's return."
        unit="%"
        blank="0"
        bind:value={() => outlook.returnCut, (returnCut) => ask({ returnCut })}
      />
      <ReturnsChoice
        bind:isOwn={() => outlook.usesExpectedReturns, (usesExpectedReturns) => ask({ usesExpectedReturns })}
      />
    {:else if part === 'trades'}
      <MoneyField
        label="Smallest trade"
        blank="Any"
        amount={portfolio.minimumTrade}
        currency={portfolio.minimumTradeCurrency}
        {usual}
        onchange={(minimumTrade, minimumTradeCurrency) =>
          Object.assign(portfolio, { minimumTrade, minimumTradeCurrency })}
      />
    {:else}
      <ChoiceField
        label="Group by"
        hint="Any fact about the holdings. Add facts, such as an asset class or an ongoing charge, under Data."
        options={[[undefined, 'Asset class, if known'], ['', 'Holding'], ...facts.map((fact) => [fact, fact] as const)]}
        bind:value={measurement.groupBy}
      />
      {#each part === 'risk' ? ENDS : [] as [end, label] (end)}
        <DayField {label} bind:value={() => measurement.ownDates?.[end], (date) => setDate(end, date)} />
      {/each}
    {/if}
  </div>
{/if}

<style>
  .card {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(126px, 1fr));
    gap: 10px;
    padding-block: 10px;
  }

  .few {
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  }
</style>
