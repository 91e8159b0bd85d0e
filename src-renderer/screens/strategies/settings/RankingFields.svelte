<script lang="ts">
  import { groupCount, type Ranking } from '$contract/strategies/selection';
  import type { Scope } from './scope';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import SignalFields from './SignalFields.svelte';

  let {
    scope,
    ranking = $bindable(),
    isSecond = false,
  }: { scope: Scope; ranking: Ranking; isSecond?: boolean } = $props();
  const count = $derived(Math.min(100, groupCount(ranking)));
  const split = $derived(Array.isArray(ranking.breakpoints) ? 'shares' : (ranking.breakpoints ?? 'equal'));
  const groups = $derived(
    Array.from(
      { length: count },
      (_, place) =>
        [place + 1, `${place + 1}${place === 0 ? ', lowest' : place === count - 1 ? ', highest' : ''}`] as const,
    ),
  );

  /** The highest group stays the highest. */
  function regroup(changed: Pick<Ranking, 'groups' | 'breakpoints'>): void {
    const [before, after] = [count, groupCount(changed)];
    [ranking.groups, ranking.breakpoints] = [changed.groups, changed.breakpoints];
    for (const leg of ['long', 'short'] as const) {
      const group = ranking[leg];
      if (group && group > 1 && after > 1) ranking[leg] = group === before ? after : Math.min(group, after);
    }
  }

  function chooseSplit(chosen: string): void {
    regroup(chosen === 'equal' ? { groups: 5 } : { breakpoints: chosen === 'mean' ? 'mean' : [0.3, 0.7] });
  }
</script>

<SignalFields label={isSecond ? 'Also rank by' : 'Rank by'} {scope} bind:value={ranking.signal} />
<ChoiceField
  label="Split into"
  options={[
    ['equal', 'Groups of equal size'],
    ['shares', 'Groups at chosen breakpoints'],
    ['mean', 'Below and above the mean'],
  ]}
  bind:value={() => split, chooseSplit}
/>
{#if Array.isArray(ranking.breakpoints)}
  <TextField
    label="Breakpoints, in percent"
    hint="30, 70 makes groups of 30%, 40% and 30%."
    value={ranking.breakpoints.map((share) => Number((share * 100).toPrecision(12))).join(', ')}
    onchange={(text) =>
      regroup({
        breakpoints: text
          .split(/[\s,;/%]+/)
          .filter(Boolean)
          .map((part) => Number(part) / 100),
      })}
  />
{:else if split === 'equal'}
  <NumberField
    label="Groups"
    range={[2, 10, 1]}
    bind:value={() => ranking.groups ?? 2, (chosen) => regroup({ groups: chosen })}
  />
{/if}
<div class="pair">
  <ChoiceField
    label="Buy group"
    options={isSecond ? [[undefined, 'All alike'], ...groups] : groups}
    bind:value={ranking.long}
  />
  {#if !isSecond || ranking.long}
    <ChoiceField
      label="Sell group"
      options={[[undefined, isSecond ? 'The same' : 'None'], ...groups]}
      bind:value={ranking.short}
    />
  {/if}
</div>
