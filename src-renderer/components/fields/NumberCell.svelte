<!-- @component A number in a grid, whose label is for screen readers alone. -->
<script lang="ts">
  import { requireTypedNumber, requireTypedSum, typedNumber } from '$display/typed-values';
  import TextBox from './TextBox.svelte';

  interface Props {
    label: string;
    value: number;
    /** A weight is typed in percent. */
    unit: 'percent' | 'money';
    /** For a sum of money. */
    currency?: string;
    onchange: (value: number) => unknown;
  }
  const { label, value, unit, currency, onchange }: Props = $props();
  const shown = $derived(
    typedNumber(unit === 'money' ? Math.round(value) : Number((value * 100).toFixed(2)), navigator.language),
  );

  function read(text: string): number {
    if (unit === 'money') return requireTypedSum(text, navigator.language, currency);
    return Number((requireTypedNumber(text, navigator.language, '%') / 100).toPrecision(12));
  }
</script>

<TextBox
  {label}
  class="number cell"
  inputmode="decimal"
  value={shown}
  take={(text) => onchange(read(text.trim() || '0'))}
  onfocus={({ currentTarget }) => (currentTarget as HTMLInputElement).select()}
/>
