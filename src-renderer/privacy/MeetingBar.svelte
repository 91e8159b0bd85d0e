<!-- @component Says that the screen is being shown to one client, and ends that. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { meeting } from '../state/meeting.svelte';
  import { savedWork } from '../state/saved-work.svelte';
  import { showOnly } from '../state/switch-meeting';
  import BusyButton from '../components/BusyButton.svelte';

  const name = $derived(savedWork.clients.find(meeting.client)?.name ?? 'one client');
</script>

<section class="row" aria-label="One client only">
  <Eye />
  <p class="grow"><strong>Showing only {name}.</strong> Other clients and the firm's totals are hidden.</p>
  <BusyButton work={() => showOnly(null)}>Show all clients</BusyButton>
</section>

<style>
  section {
    padding: 6px 18px;
    border-bottom: 1px solid var(--rule);
    background: var(--warning-wash);
    color: var(--warning);
  }
</style>
