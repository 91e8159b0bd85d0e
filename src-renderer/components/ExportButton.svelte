<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { Study } from '$contract/study';
  import { call } from '../host/service';
  import { deliver } from '../state/notices.svelte';
  import BusyButton from './BusyButton.svelte';

  const { study, strategies }: { study: Study; strategies: string[] } = $props();
</script>

<BusyButton
  look="primary"
  disabled={strategies.length === 0}
  work={async () => deliver(await call('reports.create', { study, strategies }))}
>
  <FileDown />Export PDF
</BusyButton>
