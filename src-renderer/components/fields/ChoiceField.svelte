<script lang="ts" generics="Value extends string | number | boolean | undefined">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    remark?: string;
    value: Value;
    options: readonly (readonly [value: Value, label: string])[];
  }
  let { value = $bindable(), options, ...labels }: Props = $props();
</script>

<Field {...labels}>
  {#snippet children(id)}
    <select
      {id}
      value={options.findIndex(([option]) => option === value)}
      onchange={({ currentTarget }) => (value = options[currentTarget.selectedIndex][0])}
    >
      {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
