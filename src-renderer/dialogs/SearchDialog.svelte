<script lang="ts">
  import { tick } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import type { SearchOption } from '../components/fields/search-option';
  import SearchBox from '../components/fields/SearchBox.svelte';
  import { searchResults } from './search-results';

  const { onclose }: { onclose: () => void } = $props();

  /** A command does nothing under a dialog, so this one goes first. */
  const afterClosing = (option: SearchOption): SearchOption => ({
    ...option,
    choose: () => (onclose(), tick().then(option.choose)),
  });
</script>

<Dialog title="Search" width={600} {onclose}>
  <SearchBox
    label="Search for"
    placeholder="A fund, client, strategy, report or command"
    options={() => searchResults().map(afterClosing)}
  />
</Dialog>
