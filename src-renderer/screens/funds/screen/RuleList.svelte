<script lang="ts">
  import { USUAL_YEARS, type FundRule } from '$contract/funds/fund-screen';
  import type { Facts } from './facts';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import RuleFields from './RuleFields.svelte';

  let { noun, facts, rules = $bindable() }: { noun: 'Rule' | 'Test'; facts: Facts; rules: FundRule[] } = $props();

  function add(): void {
    rules.push({ measure: { type: 'rank', statistic: 'cagr', years: USUAL_YEARS }, test: 'at-most', limit: 50 });
  }
</script>

{#each rules.keys() as place (place)}
  <ListItem name="{noun} {place + 1}" onremove={() => rules.splice(place, 1)}>
    <RuleFields {facts} bind:rule={rules[place]} />
  </ListItem>
{/each}
<button onclick={add}>Add a {noun.toLowerCase()}</button>
