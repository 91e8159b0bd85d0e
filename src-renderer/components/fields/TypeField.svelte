<!-- @component Chooses among kinds of a setting. Each kind starts from its own defaults. -->
<script lang="ts" module>
  export type Variants<Value> = readonly (readonly [label: string, initial: Value])[];
</script>

<script lang="ts" generics="Value extends { type: string }">
  import { copyOf } from '../../state/study.svelte';
  import ChoiceField from './ChoiceField.svelte';

  interface Props {
    label: string;
    hint?: string;
    variants: Variants<Value>;
    value: Value;
  }
  let { variants, value = $bindable(), ...labels }: Props = $props();

  function choose(type: string): void {
    value = copyOf(variants.find(([, initial]) => initial.type === type)?.[1] ?? value);
  }
</script>

<ChoiceField
  {...labels}
  options={variants.map(([label, { type }]) => [type, label])}
  bind:value={() => value.type, choose}
/>
