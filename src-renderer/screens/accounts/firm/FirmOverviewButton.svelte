<script lang="ts">
  import { firmOverviewReport } from '$display/firm-report';
  import { savedWork } from '../../../state/saved-work.svelte';
  import DocumentButton from '../../../components/DocumentButton.svelte';
</script>

{#if savedWork.clientAccounts.items.length > 0}<DocumentButton label="Firm overview" make={firmOverviewReport} />{/if}
