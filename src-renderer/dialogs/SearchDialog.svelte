<script lang="ts">
  import { tick } from 'svelte';
  import type { ListedItem } from '$contract/library/items';
  import { call } from '../host/service';
  import { Live } from '../state/live.svelte';
  import Dialog from '../components/Dialog.svelte';
  import type { SearchOption } from '../components/fields/search-option';
  import SearchBox from '../components/fields/SearchBox.svelte';
  import { searchResults } from './search-results';

  const { onclose }: { onclose: () => void } = $props();
  const stored = new Live<ListedItem[]>();
  stored.request(() => call('bin.list', {}));

  /** Commands do nothing while a dialog is open, so this dialog closes first. */
  const afterClosing = (option: SearchOption): SearchOption => ({
    ...option,
    choose: () => (onclose(), tick().then(option.choose)),
  });
</script>

<Dialog title="Search" width={600} {onclose}>
  <SearchBox
    label="Search for"
    placeholder="A fund, client, universe, strategy, report, command or word in the manual"
    nothing="Nothing in the library or the manual has those words."
    options={() => searchResults(stored.value ?? []).map(afterClosing)}
  />
</Dialog>
