<script lang="ts">
  import {
    LOWER_IS_BETTER,
    USUAL_YEARS,
    scoredMeasures,
    type Criterion,
    type FundMeasure,
    type FundRule,
    type Scorecard,
  } from '$contract/funds/fund-screen';
  import { isNumeric, type Facts } from './facts';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import MeasureFields from './MeasureFields.svelte';
  import RuleList from './RuleList.svelte';

  let { facts, scorecard = $bindable() }: { facts: Facts; scorecard: Scorecard } = $props();
  const fields = $derived([...facts.keys()].filter((field) => isNumeric(facts, field)));

  function criterionFor(measure: FundMeasure, weight = 25): Criterion {
    const isCost = measure.type === 'fact' && /fee|charge|expense|cost/i.test(measure.field);
    const isLow =
      measure.type === 'rank' ||
      isCost ||
      (measure.type === 'statistic' && LOWER_IS_BETTER.includes(measure.statistic));
    return { measure, prefer: isLow ? 'low' : 'high', weight };
  }

  /** By default, the better half of the funds pass a test on a statistic. */
  function testFor(measure: FundMeasure): FundRule {
    if ('statistic' in measure) return { measure: { ...measure, type: 'rank' }, test: 'at-most', limit: 50 };
    if (measure.type === 'years-in-top-half') return { measure, test: 'at-least', limit: Math.ceil(measure.years / 2) };
    return { measure, test: measure.type === 'age' ? 'at-least' : 'at-most' };
  }

  function chooseType(type: Scorecard['type']): void {
    const measures = scoredMeasures(scorecard).filter(
      (measure) => measure.type !== 'fact' || isNumeric(facts, measure.field),
    );
    scorecard =
      type === 'passes'
        ? { type, tests: measures.map(testFor) }
        : { type, criteria: measures.map((measure) => criterionFor(measure)) };
  }
</script>

<ChoiceField
  label="Score by"
  options={[
    ['weights', 'Weighing criteria'],
    ['passes', 'Counting tests passed'],
  ]}
  bind:value={() => scorecard.type, chooseType}
/>
{#if scorecard.type === 'passes'}
  <RuleList noun="Test" {facts} bind:rules={scorecard.tests} />
{:else}
  {@const { criteria } = scorecard}
  {#each criteria as criterion, place (place)}
    <ListItem name="Criterion {place + 1}" onremove={() => criteria.splice(place, 1)}>
      <MeasureFields
        measure={criterion.measure}
        {fields}
        onchange={(measure) => (criteria[place] = criterionFor(measure, criterion.weight))}
      />
      <div class="pair">
        <ChoiceField
          label="Better is"
          options={[
            ['high', 'Higher'],
            ['low', 'Lower'],
          ]}
          bind:value={criterion.prefer}
        />
        <NumberField label="Weight" bind:value={criterion.weight} />
      </div>
    </ListItem>
  {/each}
  <button
    onclick={() => criteria.push(criterionFor({ type: 'statistic', statistic: 'volatility', years: USUAL_YEARS }))}
  >
    Add a criterion
  </button>
{/if}
