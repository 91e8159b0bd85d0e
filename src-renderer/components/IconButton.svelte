<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    label: string;
    icon: Component;
    disabled?: boolean;
    onclick: () => unknown;
  }
  const { label, icon: Icon, disabled = false, onclick }: Props = $props();
</script>

<button type="button" class="quiet" aria-label={label} title={label} {disabled} {onclick}><Icon /></button>
