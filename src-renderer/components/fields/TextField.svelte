<script lang="ts">
  import Field from './Field.svelte';
  import TextBox from './TextBox.svelte';

  interface Props {
    label: string;
    hint?: string;
    remark?: string;
    placeholder?: string;
    maxlength?: number;
    isRequired?: boolean;
    value: string;
    /** Called with the trimmed text when the user leaves the box or presses Enter. It throws to refuse it. */
    onchange: (text: string) => unknown;
  }
  const { label, hint, remark, maxlength = 200, onchange, ...box }: Props = $props();
</script>

<Field {label} {hint} {remark}>
  {#snippet children(id)}
    <TextBox {id} {label} {...box} longest={maxlength} take={(text) => onchange(text.trim())} />
  {/snippet}
</Field>
