<script lang="ts" generics="Value extends string | undefined">
  import TextField from './TextField.svelte';

  interface Props {
    label: string;
    hint?: string;
    /** What an empty box means. Without it, a currency is required. */
    blank?: string;
    value: Value;
  }
  let { blank, value = $bindable(), ...labels }: Props = $props();
  let isRefused = $state(false);

  function onchange(text: string): void {
    isRefused = text === '' ? blank === undefined : !/^[a-z]{3}$/i.test(text);
    if (!isRefused) value = (text.toUpperCase() || undefined) as Value;
  }
</script>

<TextField
  {...labels}
  placeholder={blank}
  maxlength={3}
  remark={isRefused ? 'Three letters, such as EUR.' : undefined}
  value={value ?? ''}
  {onchange}
/>
