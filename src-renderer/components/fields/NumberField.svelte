<!-- @component A number to type or to slide. The slider covers the usual range; typing may go beyond it. -->
<script lang="ts" generics="Value extends number | undefined">
  import { typedNumber, requireTypedNumber, requireTypedSum } from '$display/typed-values';
  import Field from './Field.svelte';
  import TextBox from './TextBox.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: Value;
    /** The slider's least, most and step, as shown. */
    range?: [number, number, number];
    /** With "%", a stored 0.12 shows as 12. */
    unit?: string;
    /** What an empty box means. Without it, a number is required. */
    blank?: string;
    /** Where the slider rests while the box is empty. */
    blankAt?: number;
    /** Its `unit` is then its currency, where that is known. */
    isMoney?: boolean;
  }
  let { value = $bindable(), range, unit = '', blank, blankAt = range?.[0], isMoney, ...labels }: Props = $props();

  const factor = $derived(unit.startsWith('%') ? 100 : 1);
  const rounded = (number: number): number => Number(number.toPrecision(12));
  const shown = $derived(value === undefined ? undefined : rounded(value * factor));
  const text = $derived(shown === undefined ? '' : typedNumber(shown, navigator.language));
  let box = $state<TextBox>();

  function take(number: number | undefined): void {
    value = (number === undefined ? undefined : rounded(number / factor)) as Value;
  }

  function read(typed: string): number | undefined {
    if (typed.trim() === '') return undefined;
    if (isMoney) return requireTypedSum(typed, navigator.language, unit || undefined);
    return requireTypedNumber(typed, navigator.language, unit);
  }
</script>

<Field {...labels}>
  {#snippet children(id)}
    <div class="row">
      {#if range}
        {@const [min, max, step] = range}
        <input
          class="grow"
          type="range"
          aria-label="{labels.label}, slider"
          {min}
          {max}
          {step}
          value={shown ?? blankAt}
          oninput={({ currentTarget }) => (box?.drop(), take(currentTarget.valueAsNumber))}
        />
      {/if}
      <TextBox
        bind:this={box}
        {id}
        label={labels.label}
        class={['number', { grow: !range }]}
        inputmode="decimal"
        placeholder={blank}
        isRequired={blank === undefined}
        value={text}
        take={(typed) => take(read(typed))}
      />
      {#if unit || range}<span class="muted" class:aligned={range}>{unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .row :global(.number) {
    width: 66px;
  }

  .aligned {
    width: 44px;
  }

  input[type='range'] {
    width: 0;
    margin: 0;
  }
</style>
