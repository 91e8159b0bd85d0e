<!-- @component Starts a client's document from its subject. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Report } from '$contract/documents/report';
  import { openDocument } from '../state/client-documents';
  import { requireTypingTaken } from '../state/typing.svelte';
  import BusyButton from './BusyButton.svelte';

  interface Props {
    label: string;
    look?: 'primary';
    /** Null while the subject is unfinished. */
    make: (() => Report | Promise<Report>) | null;
  }
  const { label, look, make }: Props = $props();

  async function open(): Promise<void> {
    await requireTypingTaken();
    if (make) await openDocument(await make());
  }
</script>

<BusyButton {look} disabled={!make} work={open}>
  <FileText />{label}
</BusyButton>
