<!-- @component A figure of the books, which is kept as a decimal. -->
<script lang="ts">
  import { exact, exactSchema, type Exact } from '$contract/accounts/exact';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { requireTypedNumber, requireTypedSum, typedNumber } from '$display/typed-values';
  import TextField from '../../../components/fields/TextField.svelte';

  interface Props {
    label: string;
    hint?: string;
    /** Shown while it is empty. */
    blank?: Exact;
    isRequired?: boolean;
    /** Of a sum of money. */
    currency?: string;
    value: Exact | undefined;
  }
  let { blank, currency, value = $bindable(), ...field }: Props = $props();
  const shown = (figure: Exact | undefined): string => (figure ? typedNumber(Number(figure), navigator.language) : '');

  function read(text: string): Exact {
    const { language } = navigator;
    const figure = exact(currency ? requireTypedSum(text, language, currency) : requireTypedNumber(text, language));
    if (exactSchema.safeParse(figure).success) return figure;
    throw new InputError(`${quoted(text)} has too many digits.`, 'Type at most 18 on each side of the point.');
  }
</script>

<TextField
  {...field}
  placeholder={shown(blank)}
  value={shown(value)}
  onchange={(text) => (value = text ? read(text) : undefined)}
/>
