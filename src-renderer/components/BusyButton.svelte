<!-- @component A button for work that takes a moment. It works once for a double click, and tells the user of a failure. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { act } from '../state/notices.svelte';

  interface Props {
    look?: 'primary' | 'quiet' | 'danger';
    disabled?: boolean;
    work: () => Promise<unknown>;
    children: Snippet;
  }
  const { look, disabled = false, work, children }: Props = $props();
  let isBusy = $state(false);

  export async function press(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    await act(work);
    isBusy = false;
  }
</script>

<button
  type="button"
  class={look}
  {disabled}
  aria-busy={isBusy}
  onclick={({ detail: clicks }) => clicks < 2 && press()}
>
  {@render children()}
</button>

<style>
  button[aria-busy='true'] {
    opacity: 0.6;
    cursor: progress;
  }
</style>
