<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    remark?: string;
    placeholder?: string;
    rows?: number;
    maxlength: number;
    value: string;
    onchange: (text: string) => unknown;
  }
  const { value, placeholder, rows = 3, maxlength, onchange, ...labels }: Props = $props();
</script>

<Field {...labels}>
  {#snippet children(id)}
    <textarea
      {id}
      {value}
      {placeholder}
      {rows}
      {maxlength}
      onchange={({ currentTarget }) => onchange(currentTarget.value)}></textarea>
  {/snippet}
</Field>
