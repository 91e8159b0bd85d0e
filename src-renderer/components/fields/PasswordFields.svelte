<script lang="ts">
  import type { NewPassword } from './new-password.svelte';
  import SecretField from './SecretField.svelte';

  const { password }: { password: NewPassword } = $props();
</script>

<div class="pair">
  <SecretField label="Password" bind:value={password.first} />
  <SecretField label="The same again" bind:value={password.second} />
</div>
<p class="muted">
  A few unrelated words are best. Ballast does not keep it. Give it by phone or in person, and not with the file.
</p>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
</style>
