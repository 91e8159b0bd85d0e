<script lang="ts">
  import { LOWER_IS_BETTER, type FundMeasure, type FundRule } from '$contract/funds/fund-screen';
  import { measureWords } from '$display/fund-measures';
  import { isNumeric, type Facts } from './facts';
  import CheckList from '../../../components/fields/CheckList.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import MeasureFields from './MeasureFields.svelte';

  let { facts, rule = $bindable() }: { facts: Facts; rule: FundRule } = $props();
  const LIMITS = [
    ['at-least', 'At least'],
    ['at-most', 'At most'],
  ] as const;
  const LISTS = [
    ['one-of', 'One of'],
    ['none-of', 'None of'],
  ] as const;
  const { measure } = $derived(rule);
  const hasLimit = $derived(rule.test.startsWith('at-'));
  const tests = $derived(
    measure.type !== 'fact' ? LIMITS : isNumeric(facts, measure.field) || hasLimit ? [...LIMITS, ...LISTS] : LISTS,
  );

  /** A limit in one measure's unit means nothing in another's. */
  function chooseMeasure(chosen: FundMeasure): void {
    const isSame =
      chosen.type === measure.type &&
      chosen.type !== 'fact' &&
      JSON.stringify({ ...chosen, years: 0 }) === JSON.stringify({ ...measure, years: 0 });
    if (isSame) rule = { ...rule, measure: chosen };
    else if (chosen.type === 'fact')
      rule = { measure: chosen, test: isNumeric(facts, chosen.field) ? 'at-most' : 'one-of' };
    else if (chosen.type === 'rank') rule = { measure: chosen, test: 'at-most', limit: 50 };
    else
      rule = {
        measure: chosen,
        test: 'statistic' in chosen && LOWER_IS_BETTER.includes(chosen.statistic) ? 'at-most' : 'at-least',
      };
  }
</script>

<MeasureFields {measure} fields={[...facts.keys()]} onchange={chooseMeasure} />
<div class="pair">
  <ChoiceField label="Must be" options={tests} bind:value={rule.test} />
  {#if hasLimit}
    <NumberField
      label="Limit"
      unit={measureWords(measure).unit === 'percent' ? '%' : ''}
      blank="Any"
      bind:value={rule.limit}
    />
  {/if}
</div>
{#if !hasLimit && measure.type === 'fact'}
  <CheckList
    label="values"
    names={facts.get(measure.field) ?? []}
    bind:chosen={() => rule.values ?? [], (values) => (rule.values = values)}
  />
{/if}
