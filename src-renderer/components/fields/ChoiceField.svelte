<script lang="ts" generics="Value extends string | number | boolean | undefined">
  import { tick } from 'svelte';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    remark?: string;
    value: Value;
    options: readonly (readonly [value: Value, label: string])[];
  }
  let { value = $bindable(), options, ...labels }: Props = $props();
  const place = $derived(options.findIndex(([option]) => option === value));

  async function onchange({ currentTarget: select }: { currentTarget: HTMLSelectElement }): Promise<void> {
    value = options[select.selectedIndex][0];
    await tick();
    // A refused choice must not stay on show.
    select.selectedIndex = place;
  }
</script>

<Field {...labels}>
  {#snippet children(id)}
    <select {id} value={place} title={options.at(place)?.[1]} {onchange}>
      {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
