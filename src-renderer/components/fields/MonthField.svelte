<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { readTypedMonth } from '$display/typed-values';
  import TextField from './TextField.svelte';

  let { label, blank, value = $bindable() }: { label: string; blank: string; value: string | undefined } = $props();
  let isRefused = $state(false);

  function onchange(text: string): void {
    const month = readTypedMonth(text, navigator.language, /from|since|start/i.test(label) ? 'first' : 'last');
    isRefused = text !== '' && month === null;
    if (!isRefused) value = month ?? undefined;
  }
</script>

<TextField
  {label}
  hint="A month and a year, such as Mar 2024 or 2024-03."
  placeholder={blank}
  remark={isRefused ? 'Write it as Mar 2024, or 2024-03.' : undefined}
  value={value ? dateLabel(value) : ''}
  {onchange}
/>
