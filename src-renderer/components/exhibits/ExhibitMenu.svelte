<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { partOf, type Exhibit } from '$contract/exhibits/exhibit';
  import type { View } from '$contract/exhibits/view';
  import { clipboardText } from '$display/format';
  import { blobOf } from '../../host/bytes';
  import { deliver } from '../../state/exporting';
  import { act, notices } from '../../state/notices.svelte';
  import { addUnlessAnothers } from '../../state/client-documents';
  import { exported, type Format } from './exporting';
  import Menu from '../Menu.svelte';

  const { view, exhibit, rows }: { view: View; exhibit: Exhibit; rows?: number[] } = $props();

  async function copy(): Promise<void> {
    if (exhibit.type === 'table') await navigator.clipboard.writeText(clipboardText(partOf(exhibit, rows)));
    else if (exhibit.type === 'note') await navigator.clipboard.writeText(exhibit.paragraphs.join('\n'));
    else
      await navigator.clipboard.write([
        new ClipboardItem({ 'image/png': exported(view, exhibit, 'png').then(blobOf) }),
      ]);
    notices.tell({ text: 'Copied.' });
  }

  const formats: Format[] = $derived(
    exhibit.type === 'note' ? [] : exhibit.type === 'table' ? ['xlsx', 'csv'] : ['png', 'svg', 'xlsx'],
  );
  const actions: [string, () => Promise<unknown>][] = $derived([
    ['Add to the report', () => addUnlessAnothers(view, exhibit)],
    ['Copy', copy],
    ...formats.map((format): [string, () => Promise<unknown>] => [
      `Export as ${format.toUpperCase()}`,
      () => exported(view, exhibit, format, rows).then(deliver),
    ]),
  ]);
</script>

<Menu label="Use this exhibit">
  {#snippet face()}<Ellipsis />{/snippet}
  {#snippet children(close)}
    {#each actions as [label, work] (label)}
      <button class="item" onclick={() => (close(), act(work))}>{label}</button>
    {/each}
  {/snippet}
</Menu>
