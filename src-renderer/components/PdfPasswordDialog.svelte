<script lang="ts">
  import Dialog from './Dialog.svelte';
  import { NewPassword } from './fields/new-password.svelte';
  import PasswordFields from './fields/PasswordFields.svelte';

  const { write, onclose }: { write: (password: string) => Promise<unknown>; onclose: () => void } = $props();
  const password = new NewPassword();
</script>

<Dialog title="PDF with a password" action="Export it" onconfirm={() => write(password.checked())} {onclose}>
  <p>The file opens only with this password. The archive keeps the document without one.</p>
  <PasswordFields {password} />
</Dialog>
