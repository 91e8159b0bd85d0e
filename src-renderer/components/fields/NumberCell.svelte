<!-- @component A number in a grid, whose label is for screen readers alone. -->
<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { readTypedNumber, typedNumber } from '$display/typed-values';
  import { act } from '../../state/notices.svelte';

  interface Props {
    label: string;
    value: number;
    /** A weight is typed in percent. */
    unit: 'percent' | 'money';
    onchange: (value: number) => unknown;
  }
  const { label, value, unit, onchange }: Props = $props();
  const shown = $derived(
    typedNumber(unit === 'money' ? Math.round(value) : Number((value * 100).toFixed(2)), navigator.language),
  );

  function read(text: string): number {
    const number = readTypedNumber(text.trim() || '0', navigator.language, unit === 'money' ? '' : '%');
    if (number === null)
      throw new InputError(`${quoted(text)} is not a plain number.`, 'Type one such as 12.5, or 250000.');
    return unit === 'money' ? number : Number((number / 100).toPrecision(12));
  }

  async function commit({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    await act(() => onchange(read(input.value)));
    // A refused change must not stay on show.
    input.value = shown;
  }
</script>

<input
  class="number"
  inputmode="decimal"
  aria-label={label}
  value={shown}
  onfocus={({ currentTarget }) => currentTarget.select()}
  onchange={commit}
/>

<style>
  input {
    width: 100%;
  }
</style>
