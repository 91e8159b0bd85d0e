<!-- @component The buttons in the header of an account's or a household's page. -->
<script lang="ts">
  import type { Owner } from '../../../state/accounts.svelte';
  import ProposeButton from './ProposeButton.svelte';
  import ReviewActions from './ReviewActions.svelte';

  const { owner }: { owner: Owner } = $props();
</script>

<ProposeButton {owner} />
<ReviewActions {owner} />
