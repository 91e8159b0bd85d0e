<script lang="ts" generics="Value extends string | undefined">
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import TextField from './TextField.svelte';

  interface Props {
    label: string;
    hint?: string;
    /** What an empty box means. Without it, a currency is required. */
    blank?: string;
    value: Value;
  }
  let { blank, value = $bindable(), ...labels }: Props = $props();

  function onchange(text: string): void {
    if (!/^([a-z]{3})?$/i.test(text))
      throw new InputError(`${quoted(text)} is not a currency's code.`, 'Type three letters, such as EUR.');
    value = (text.toUpperCase() || undefined) as Value;
  }
</script>

<TextField {...labels} placeholder={blank} isRequired={blank === undefined} value={value ?? ''} {onchange} />
