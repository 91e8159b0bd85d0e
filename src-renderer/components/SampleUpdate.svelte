<!-- @component Offers the sample's next month, for as long as the sample's funds lack it. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import type { DatasetEntry } from '$contract/library/entries';
  import { SAMPLE_NEXT_MONTH, SAMPLE_TAG } from '$contract/library/sample';
  import { blobOf } from '../host/bytes';
  import type { PickedFile } from '../host/picked-files';
  import { call } from '../host/service';
  import { startImport } from '../state/importing.svelte';
  import { deliver } from '../state/exporting';
  import BusyButton from './BusyButton.svelte';

  const { entry }: { entry: DatasetEntry } = $props();
  const month = dateLabel(SAMPLE_NEXT_MONTH);
  const isDue = $derived(
    entry.tags.includes(SAMPLE_TAG) &&
      entry.outline.series.some(({ name, last }) => name === 'G Fund' && last !== null && last < SAMPLE_NEXT_MONTH),
  );

  async function nextFile(): Promise<PickedFile[]> {
    const file = await call('datasets.sampleUpdate', {});
    return [{ name: file.name, content: await blobOf(file) }];
  }
</script>

{#if isDue}
  <div class="card row wrap">
    <p class="grow">To try an update and month end, the prices for {month} come as a separate file.</p>
    <BusyButton work={async () => deliver(await call('datasets.sampleUpdate', {}))}>Save the file</BusyButton>
    <button onclick={() => startImport(nextFile(), entry)}>Update with {month}</button>
  </div>
{/if}

<style>
  div {
    padding-block: 6px;
    padding-right: 6px;
    border-color: transparent;
    background: var(--chosen);
  }
</style>
