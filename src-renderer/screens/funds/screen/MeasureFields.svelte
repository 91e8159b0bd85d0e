<!-- @component Picks what a rule or a criterion looks at: a statistic, a rank or a fact. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { FUND_STATISTICS, PEER_YEARS, USUAL_YEARS, type FundMeasure } from '$contract/funds/fund-screen';
  import { STATISTIC_WORDS } from '$display/fund-measures';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FactField from '../FactField.svelte';

  interface Props {
    measure: FundMeasure;
    /** The facts on offer. */
    fields: readonly string[];
    onchange: (measure: FundMeasure) => void;
  }
  const { measure, fields, onchange }: Props = $props();

  const kinds: [FundMeasure['type'], string][] = $derived([
    ['statistic', 'A statistic'],
    ['rank', 'Its percentile rank, 1 the best'],
    ['years-in-top-half', 'Years in the top half'],
    ['age', 'Years of history'],
    ...(fields.length > 0 || measure.type === 'fact' ? [['fact', 'A fact'] as ['fact', string]] : []),
  ]);
  const STATISTICS = FUND_STATISTICS.map((key) => [key, STATISTIC_WORDS[key].label] as const).sort((a, b) =>
    a[1].localeCompare(b[1]),
  );
  const PERIODS = PEER_YEARS.map((years) => [years, counted(years, 'year')] as const);

  function chooseKind(type: FundMeasure['type']): void {
    const years = 'years' in measure ? measure.years : USUAL_YEARS;
    const statistic = 'statistic' in measure ? measure.statistic : 'cagr';
    if (type === 'fact')
      onchange({ type, field: fields.find((field) => /fee|charge|expense/i.test(field)) ?? fields[0] });
    else if (type === 'age') onchange({ type });
    else onchange(type === 'years-in-top-half' ? { type, years } : { type, statistic, years });
  }
</script>

<ChoiceField label="Look at" options={kinds} bind:value={() => measure.type, chooseKind} />
{#if measure.type === 'fact'}
  <FactField label="Fact" {fields} bind:value={() => measure.field, (field) => onchange({ ...measure, field })} />
{:else if measure.type !== 'age'}
  <div class:split={'statistic' in measure}>
    {#if 'statistic' in measure}
      <ChoiceField
        label="Statistic"
        hint={STATISTIC_WORDS[measure.statistic].hint}
        options={STATISTICS}
        bind:value={() => measure.statistic, (statistic) => onchange({ ...measure, statistic })}
      />
    {/if}
    <ChoiceField
      label="Over"
      options={PERIODS}
      bind:value={() => measure.years, (years) => onchange({ ...measure, years })}
    />
  </div>
{/if}

<style>
  .split {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 88px;
    gap: 8px;
  }
</style>
