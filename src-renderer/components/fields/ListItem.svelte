<!-- @component One of a list of settings that the user can add to and take from. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../IconButton.svelte';

  interface Props {
    name: string;
    canRemove?: boolean;
    onremove: () => unknown;
    children: Snippet;
  }
  const { name, canRemove = true, onremove, children }: Props = $props();
</script>

<div class="stack" role="group" aria-label={name}>
  {@render children()}
  {#if canRemove}<span><IconButton label="Remove {name.toLowerCase()}" icon={X} onclick={onremove} /></span>{/if}
</div>

<style>
  div {
    position: relative;
    gap: 8px;
    padding-left: 10px;
    border-left: 2px solid var(--rule);
  }

  span {
    position: absolute;
    top: -7px;
    right: -4px;
  }
</style>
