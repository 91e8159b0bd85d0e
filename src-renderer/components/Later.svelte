<!-- @component Draws its content some frames after what is around it, so that a full screen never holds the window up. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { nextTask } from '../host/next-task';

  const { frames = 1, children }: { frames?: number; children: Snippet } = $props();
  let isDue = $state(false);

  onMount(async () => {
    // A hidden window draws no frames.
    for (let frame = 0; frame < frames && !document.hidden; frame++) await new Promise(requestAnimationFrame);
    await nextTask();
    isDue = true;
  });
</script>

{#if isDue}{@render children()}{:else}<span hidden aria-busy="true"></span>{/if}
