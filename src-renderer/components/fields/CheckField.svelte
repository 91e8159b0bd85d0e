<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    disabled?: boolean;
    colour?: string;
  }
  let { label, hint, checked = $bindable(), disabled = false, colour }: Props = $props();
</script>

<label class="row" title={hint}>
  <input type="checkbox" bind:checked {disabled} />
  {#if colour}<span class="swatch" style:background={colour}></span>{/if}
  <span class="grow">{label}</span>
</label>

<style>
  label {
    min-height: 24px;
    overflow-wrap: anywhere;
  }

  input {
    margin: 0;
  }
</style>
