<script lang="ts">
  import { quoted, isFoundBy } from '$contract/basics/wording';
  import { BINNED_KINDS, itemLabel, type ListedItem } from '$contract/library/items';
  import { call } from '../host/service';
  import { removeOrWarn } from '../state/in-use.svelte';
  import { Live } from '../state/live.svelte';
  import { notices } from '../state/notices.svelte';
  import { readLibrary } from '../state/opening.svelte';
  import { navigation } from '../state/navigation.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import ErasureReview from './ErasureReview.svelte';
  import ItemRows from './ItemRows.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const items = new Live<ListedItem[]>();
  const refresh = (): void => items.request(() => call('bin.list', {}));
  refresh();
  let query = $state(navigation.sought ?? '');
  navigation.sought = undefined;
  let erasing = $state.raw<ListedItem | null>(null);

  const binKindOf = (item: ListedItem): (typeof BINNED_KINDS)[number] | undefined =>
    BINNED_KINDS.find((kind) => kind === item.kind);
  const words = $derived(query.toLowerCase().split(' ').filter(Boolean));
  const shown = $derived(
    (items.value ?? []).filter((item) =>
      words.length === 0 ? item.isInBin : (item.isInBin || binKindOf(item)) && isFoundBy(query, itemLabel(item)),
    ),
  );

  function readAgain(): void {
    refresh();
    readLibrary();
  }

  async function move(item: ListedItem): Promise<void> {
    const [{ id, name, isInBin }, kind] = [item, binKindOf(item)];
    if (isInBin) await call('bin.restore', { kind: item.kind, id });
    else if (kind) await call('bin.put', { kind, id });
    notices.tell({
      text: isInBin ? `Restored the ${itemLabel({ ...item, detail: '' })}.` : `Moved ${quoted(name)} to the bin.`,
    });
    readAgain();
  }

  function moveOrWarn(item: ListedItem): Promise<void> {
    const { kind, id, name, isInBin } = item;
    return isInBin
      ? move(item)
      : removeOrWarn({ kind, id }, { name, action: 'Move it anyway', remove: () => move(item) });
  }
</script>

<Dialog title="Bin" width={640} {onclose}>
  {#if erasing}
    <ErasureReview item={erasing} onerased={readAgain} onback={() => (erasing = null)} />
  {:else}
    <p>What you delete stays here until you restore it or erase it for good.</p>
    <input
      type="search"
      aria-label="Find anything to delete or erase"
      placeholder="Find any client, dataset, study or issued report, in the bin or not"
      bind:value={query}
      onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
    {#if items.problem}
      <ProblemView problem={items.problem} />
    {:else if shown.length > 0}
      <ItemRows label={words.length > 0 ? 'Found' : 'In the bin'} items={shown}>
        {#snippet buttons(item)}
          <BusyButton look="quiet" work={() => moveOrWarn(item)}>
            {item.isInBin ? 'Restore' : 'Move to the bin'}
          </BusyButton>
          <button type="button" class="quiet" aria-label="Erase the {itemLabel(item)}" onclick={() => (erasing = item)}>
            Erase…
          </button>
        {/snippet}
      </ItemRows>
    {:else if items.value}
      <p class="muted">{words.length > 0 ? 'Nothing matches. Try fewer letters.' : 'The bin is empty.'}</p>
    {/if}
  {/if}
</Dialog>
