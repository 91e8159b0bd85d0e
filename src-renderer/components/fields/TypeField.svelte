<!-- @component Chooses among kinds of a setting. Each kind starts from its own defaults. -->
<script lang="ts" generics="Value extends { type: string }">
  import { act } from '../../state/notices.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import type { Variants } from './variants';

  interface Props {
    label: string;
    hint?: string;
    variants: Partial<Variants<Value>>;
    value: Value;
  }
  let { variants, value = $bindable(), ...labels }: Props = $props();
  const entries = $derived(new Map(Object.entries(variants) as [string, [string, () => object]][]));

  function choose(type: string): void {
    void act(() => (value = { type, ...entries.get(type)?.[1]() } as Value));
  }
</script>

<ChoiceField
  {...labels}
  options={Array.from(entries, ([type, [label]]) => [type, label])}
  bind:value={() => value.type, choose}
/>
