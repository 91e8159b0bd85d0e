<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    remark?: string;
    placeholder?: string;
    maxlength?: number;
    value: string;
    /** Called with the trimmed text when the user leaves the box or presses Enter. */
    onchange: (text: string) => unknown;
  }
  const { value, placeholder, maxlength = 200, onchange, ...labels }: Props = $props();

  async function commit({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    await onchange(input.value.trim());
    // A refused change must not stay on show.
    input.value = value;
  }
</script>

<Field {...labels}>
  {#snippet children(id)}<input {id} {value} {placeholder} {maxlength} onchange={commit} />{/snippet}
</Field>
