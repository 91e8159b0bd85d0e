<!-- @component The models and mandates of an account by their first days, or the mandates of a client. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Assignment } from '$contract/calls/mandates';
  import type { AccountOwner } from '$contract/accounts/subject';
  import { dateLabel } from '$contract/basics/calendar';
  import { act } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import AssignDialog from './AssignDialog.svelte';
  import { assign } from './assigning';

  const { of, title }: { of: AccountOwner; title: string } = $props();
  const { clientAccounts, clients, portfolios, mandates } = savedWork;
  let isChanging = $state(false);
  const account = $derived('account' in of ? clientAccounts.find(of.account) : undefined);
  const given = $derived(('client' in of ? clients.find(of.client) : account)?.mandates ?? []);
  const followed = $derived(account?.models ?? []);
  const but = <Entry,>(all: readonly Entry[], one: Entry): Entry[] => all.filter((each) => each !== one);
  const lines = $derived<{ what: string; from: string; name: string; without: Assignment }[]>([
    ...followed.map((entry) => ({
      what: 'Model',
      from: entry.from,
      name: entry.model ? (portfolios.find(entry.model)?.name ?? 'Deleted') : 'None',
      without: { account: 'account' in of ? of.account : 0, models: but(followed, entry) },
    })),
    ...given.map((entry) => ({
      what: 'Mandate',
      from: entry.from,
      name: entry.mandate
        ? (mandates.find(entry.mandate)?.name ?? 'Deleted')
        : account
          ? "The client's, or none"
          : 'None',
      without: { ...of, mandates: but(given, entry) },
    })),
  ]);
</script>

<section class="card stack tight" aria-label={title}>
  <div class="row">
    <h2 class="grow">{title}</h2>
    <button onclick={() => (isChanging = true)}>
      {account ? 'Set the model or the mandate' : "Set the client's mandate"}
    </button>
  </div>
  {#each lines as { what, from, name, without }, place (place)}
    <div class="row">
      <span class="muted what">{what}</span>
      <span class="grow clipped" title={name}>{name}</span>
      <span class="muted">from {dateLabel(from)}</span>
      <IconButton
        label="Remove the {what.toLowerCase()} from {dateLabel(from)}"
        icon={X}
        onclick={() => act(() => assign([without], `Removed the ${what.toLowerCase()} from ${dateLabel(from)}.`))}
      />
    </div>
  {:else}
    <p class="muted">
      {account
        ? 'It has no model, and no mandate of its own.'
        : 'None. One would hold for their proposals, and for each account that has none of its own.'}
    </p>
  {/each}
</section>
{#if isChanging}<AssignDialog only={of} onclose={() => (isChanging = false)} />{/if}

<style>
  .what {
    width: 56px;
  }
</style>
