<!-- @component A tick box that adds a group of settings, or takes it away. -->
<script lang="ts" generics="Value extends object">
  import CheckField from '../../../components/fields/CheckField.svelte';
  import { act } from '../../../state/notices.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: Value | undefined;
    initial: () => Value;
  }
  let { value = $bindable(), initial, ...labels }: Props = $props();
</script>

<CheckField
  {...labels}
  bind:checked={() => value !== undefined, (isOn) => void act(() => (value = isOn ? initial() : undefined))}
/>
