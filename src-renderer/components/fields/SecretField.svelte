<script lang="ts">
  import Field from './Field.svelte';

  let { label, remark, value = $bindable() }: { label: string; remark?: string; value: string } = $props();
</script>

<Field {label} {remark}>
  {#snippet children(id)}<input {id} type="password" autocomplete="off" maxlength="1000" bind:value />{/snippet}
</Field>
