<script lang="ts">
  import Field from './Field.svelte';
  import TextBox from './TextBox.svelte';

  interface Props {
    label: string;
    remark?: string;
    placeholder?: string;
    rows?: number;
    wrap?: 'off';
    maxlength: number;
    value: string;
    onchange: (text: string) => unknown;
  }
  const { label, remark, rows = 3, maxlength, onchange, ...box }: Props = $props();
</script>

<Field {label} {remark}>
  {#snippet children(id)}<TextBox {id} {label} {rows} {...box} longest={maxlength} take={onchange} />{/snippet}
</Field>
