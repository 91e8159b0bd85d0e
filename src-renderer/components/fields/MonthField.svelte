<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { readTypedMonth } from '$display/typed-values';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import TextField from './TextField.svelte';

  interface Props {
    label: string;
    /** What an empty box means, or an example where a month is required. */
    blank: string;
    isRequired?: boolean;
    value: string | undefined;
  }
  let { label, blank, isRequired, value = $bindable() }: Props = $props();

  function onchange(text: string): void {
    const month = readTypedMonth(text, navigator.language, /from|since|start/i.test(label) ? 'first' : 'last');
    if (text !== '' && month === null)
      throw new InputError(`${quoted(text)} is not a month.`, 'Write it as Mar 2024, or 2024-03.');
    value = month ?? undefined;
  }
</script>

<TextField
  {label}
  hint="A month and a year, such as Mar 2024 or 2024-03."
  placeholder={blank}
  {isRequired}
  value={value ? dateLabel(value) : ''}
  {onchange}
/>
