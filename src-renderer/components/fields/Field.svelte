<!-- @component A label in plain words, with the formula or the detail one hover away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** A line beneath the control. */
    remark?: string;
    children: Snippet<[id: string]>;
  }
  const { label, hint, remark, children }: Props = $props();
  const id = $props.id();
</script>

<div class="stack tight">
  <label for={id} title={hint} class:explained={hint}>{label}</label>
  {@render children(id)}
  {#if remark}<p class="muted">{remark}</p>{/if}
</div>

<style>
  label {
    justify-self: start;
    font-size: 12px;
  }

  .explained {
    text-decoration: underline dotted var(--edge);
    text-underline-offset: 3px;
    cursor: help;
  }
</style>
