<!-- @component A number to type or to slide. The slider covers the usual range; typing may go beyond it. -->
<script lang="ts" generics="Value extends number | undefined">
  import { readTypedNumber, typedNumber } from '$display/typed-values';
  import Field from './Field.svelte';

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
  }
  let { value = $bindable(), range, unit = '', blank, blankAt = range?.[0], ...labels }: Props = $props();

  const factor = $derived(unit.startsWith('%') ? 100 : 1);
  const rounded = (number: number): number => Number(number.toPrecision(12));
  const shown = $derived(value === undefined ? undefined : rounded(value * factor));
  const text = $derived(shown === undefined ? '' : typedNumber(shown, navigator.language));
  /** Why what is in the box was not taken. */
  let remark = $state<string>();

  function take(number: number | undefined): void {
    remark = undefined;
    value = (number === undefined ? undefined : rounded(number / factor)) as Value;
  }

  function read({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const isEmpty = input.value.trim() === '';
    const number = isEmpty && blank !== undefined ? undefined : readTypedNumber(input.value, navigator.language, unit);
    if (number === null) {
      const fault = isEmpty ? `${labels.label} must be given.` : 'Type a plain number, such as 12.5.';
      remark = `${fault} The last one still holds.`;
      return;
    }
    take(number);
    input.value = text;
  }
</script>

<Field {...labels} {remark}>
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
          oninput={({ currentTarget }) => take(currentTarget.valueAsNumber)}
        />
      {/if}
      <input
        {id}
        class="number"
        class:grow={!range}
        inputmode="decimal"
        placeholder={blank}
        aria-invalid={remark !== undefined}
        value={text}
        onchange={read}
      />
      {#if unit || range}<span class="muted" class:aligned={range}>{unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .number {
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
