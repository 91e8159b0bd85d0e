<script lang="ts">
  import { tick } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    disabled?: boolean;
  }
  let { label, hint, checked = $bindable(), disabled = false }: Props = $props();

  async function onchange({ currentTarget: box }: { currentTarget: HTMLInputElement }): Promise<void> {
    checked = box.checked;
    await tick();
    // A refused change must not stay on show.
    box.checked = checked;
  }
</script>

<label class="row" title={hint}>
  <input type="checkbox" {checked} {disabled} {onchange} />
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
