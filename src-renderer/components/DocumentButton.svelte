<!-- @component Starts a client's document from its subject. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Report } from '$contract/exhibits/report';
  import { openDocument } from '../state/client-documents';
  import BusyButton from './BusyButton.svelte';

  /** `make` is null while the subject is unfinished. */
  const { label, make }: { label: string; make: (() => Report | Promise<Report>) | null } = $props();
</script>

<BusyButton disabled={!make} work={async () => make && openDocument(await make())}><FileText />{label}</BusyButton>
