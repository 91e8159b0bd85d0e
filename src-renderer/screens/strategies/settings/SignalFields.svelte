<script lang="ts" generics="Value extends Signal">
  import type { Signal, SignalOf } from '$contract/strategies/signal';
  import { LIKELY, someAttribute } from '../../../components/fields/library-choices';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import { simpleSignals, usualWindow } from './signal-variants';
  import AttributeChoice from '../../../components/fields/AttributeChoice.svelte';
  import DatasetField from '../../../components/fields/DatasetField.svelte';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';
  import ForecastFields from './ForecastFields.svelte';
  import OptionalPart from './OptionalPart.svelte';
  import SignalFields from './SignalFields.svelte';
  import WindowFields from './WindowFields.svelte';

  interface Props {
    label: string;
    scope: Scope;
    value: Value;
    /** A part of a composite cannot be one itself. */
    isPart?: boolean;
  }
  let { label, scope, value = $bindable(), isPart = false }: Props = $props();
  const { study, strategies } = $derived(scope);
  let signal: Signal = $derived(value);

  const newPart = (): SignalOf<'composite'>['parts'][number] => ({
    signal: { type: 'volatility', ...usualWindow(scope) },
    weight: 1,
  });
  const variants: Partial<Variants<Signal>> = $derived({
    ...simpleSignals(scope),
    ...(!isPart && { composite: ['Several signals, weighted', () => ({ parts: [newPart()] })] }),
  });
</script>

<TypeField {label} {variants} bind:value={() => signal, (chosen) => (value = chosen as Value)} />
{#if signal.type === 'momentum'}
  <NumberField label="Formation period" unit="months" range={[1, 36, 1]} bind:value={signal.months} />
  <NumberField
    label="Latest months skipped"
    hint="12 with 1 skipped is the usual 12-1 momentum."
    unit="months"
    range={[0, 6, 1]}
    blank="0"
    bind:value={signal.skip}
  />
{:else if signal.type === 'forecast-volatility'}
  <ForecastFields {scope} bind:forecast={signal.forecast} />
{:else if signal.type === 'score'}
  <DatasetField label="Scores" {study} use="levels" bind:value={signal.dataset} />
  <div class="pair">
    <NumberField
      label="Known after"
      hint="The months from a score's date until it was published."
      unit="months"
      bind:value={signal.lagMonths}
    />
    <NumberField
      label="Change over"
      hint="Ranks by the relative change, as for earnings momentum. Empty ranks by the level."
      unit="months"
      blank="Level"
      bind:value={signal.changeMonths}
    />
  </div>
  <OptionalPart
    label="Relative to the sector's mean"
    initial={() => someAttribute(study, LIKELY.sector)}
    bind:value={signal.sector}
  />
  {#if signal.sector}<AttributeChoice label="Sector" {study} bind:value={signal.sector} />{/if}
{:else if signal.type === 'attribute'}
  <AttributeChoice label="Fact" {study} bind:value={signal} />
{:else if signal.type === 'composite'}
  {@const { parts } = signal}
  {#each parts as part, place (part)}
    <ListItem name="Signal {place + 1}" canRemove={parts.length > 1} onremove={() => parts.splice(place, 1)}>
      <SignalFields label="Signal {place + 1}" {scope} isPart bind:value={part.signal} />
      <NumberField
        label="Weight"
        hint="Multiplies the asset's rank. A negative weight turns the order over."
        range={[-1, 1, 0.05]}
        bind:value={part.weight}
      />
    </ListItem>
  {/each}
  <button onclick={() => parts.push(newPart())}>Add a signal</button>
{:else}
  <WindowFields bind:span={signal} />
  {#if signal.type === 'beta'}
    <SeriesField label="Market" {study} {strategies} bind:value={signal.market} />
  {:else if signal.type === 'cvar'}
    <NumberField label="Worst share of returns" unit="%" range={[2, 50, 1]} bind:value={signal.level} />
  {/if}
{/if}
