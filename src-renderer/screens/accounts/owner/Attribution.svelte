<script lang="ts">
  import { booksMark, type Owner } from '../../../state/accounts.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';

  const { owner }: { owner: Owner } = $props();
  const books = $derived(booksMark());
</script>

{#key books}<ViewExhibits view={{ kind: 'account', part: 'attribution', ...owner.subject }} />{/key}
