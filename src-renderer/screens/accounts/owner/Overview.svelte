<script lang="ts">
  import type { Owner } from '../../../state/accounts.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';

  const { owner }: { owner: Owner } = $props();
</script>

<ViewExhibits view={{ kind: 'account', part: 'overview', ...owner.subject }} />
