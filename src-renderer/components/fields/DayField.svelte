<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { readTypedDay } from '$display/typed-values';
  import TextField from './TextField.svelte';

  let { label, value = $bindable() }: { label: string; value: string | undefined } = $props();

  function onchange(text: string): void {
    const day = readTypedDay(text, navigator.language);
    if (text !== '' && day === null)
      throw new InputError(`${quoted(text)} is not a day.`, 'Write it as 14 Mar 2024, or 2024-03-14.');
    value = day ?? undefined;
  }
</script>

<TextField
  {label}
  hint="A day, such as 14 Mar 2024 or 2024-03-14."
  placeholder="Not set"
  value={value ? dateLabel(value) : ''}
  {onchange}
/>
