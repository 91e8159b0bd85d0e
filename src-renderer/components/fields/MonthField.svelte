<script lang="ts">
  import TextField from './TextField.svelte';

  let { label, blank, value = $bindable() }: { label: string; blank: string; value: string | undefined } = $props();
  let isRefused = $state(false);

  function onchange(text: string): void {
    const [, year, month] = /^([12]\d{3})[-/. ]?(0?[1-9]|1[0-2])$/.exec(text) ?? [];
    isRefused = text !== '' && !year;
    if (!isRefused) value = year ? `${year}-${month.padStart(2, '0')}` : undefined;
  }
</script>

<TextField
  {label}
  hint="A year and a month, as 2010-01."
  placeholder={blank}
  remark={isRefused ? 'Write it as 2010-01.' : undefined}
  value={value ?? ''}
  {onchange}
/>
