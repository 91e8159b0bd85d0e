<!-- @component The buttons in the header of the firm's page. -->
<script lang="ts">
  import { run } from '../../../state/commands.svelte';
  import AddReviews from './AddReviews.svelte';
</script>

<AddReviews />
<button class="primary" onclick={() => run('importFiles')}>Import the custodian's files</button>
