<!-- @component A number in a grid, whose label is for screen readers alone. -->
<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { formatValue } from '$display/format';
  import { act } from '../../state/notices.svelte';

  interface Props {
    label: string;
    value: number;
    /** A weight is typed in percent. */
    unit: 'percent' | 'money';
    onchange: (value: number) => unknown;
  }
  const { label, value, unit, onchange }: Props = $props();
  const shown = $derived(unit === 'money' ? formatValue(value, 'count') : String(Number((value * 100).toFixed(2))));

  function read(text: string): number {
    const bare = text.replace(/[\s'%]/g, '').replace('−', '-');
    // Money is shown with commas between its thousands, so it is read so too.
    const isGrouped = unit === 'money' && /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(bare);
    const number = Number(isGrouped ? bare.replaceAll(',', '') : bare.replace(',', '.'));
    if (!Number.isFinite(number) || (unit === 'money' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(bare)))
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
