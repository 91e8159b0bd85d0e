<script lang="ts">
  import { studies } from '../state/study.svelte';
</script>

{#if studies.open.hasUnsavedDraft}
  <button onclick={() => studies.open.discardDraft()}>Go back to the saved settings</button>
  <span class="muted">These settings have not been saved.</span>
{/if}
