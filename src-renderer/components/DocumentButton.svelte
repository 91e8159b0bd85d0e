<!-- @component Starts a client's document from its subject. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Report } from '$contract/documents/report';
  import { openDocument } from '../state/client-documents';
  import BusyButton from './BusyButton.svelte';

  interface Props {
    label: string;
    look?: 'primary';
    /** Null while the subject is unfinished. */
    make: (() => Report | Promise<Report>) | null;
  }
  const { label, look, make }: Props = $props();
</script>

<BusyButton {look} disabled={!make} work={async () => make && openDocument(await make())}>
  <FileText />{label}
</BusyButton>
