<!-- @component The firm's mandates, and the accounts that are outside theirs. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { showOwner } from '../../../state/accounts.svelte';
  import { firmFigures } from '../../../state/client-list.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import AssignDialog from './AssignDialog.svelte';
  import { labelOf, mandateToday } from './assigning';
  import MandateCard from './MandateCard.svelte';
  import MandateDialog from './MandateDialog.svelte';

  const LISTED_AT_FIRST = 8;
  const { mandates, clientAccounts } = savedWork;
  let dialog = $state<'new' | 'assign'>();
  let showsAll = $state(false);
  const under = $derived(Map.groupBy(clientAccounts.items, mandateToday));
  const without = $derived(under.get(undefined)?.length ?? 0);
  const broken = $derived(
    clientAccounts.items.flatMap((account) => {
      const text = firmFigures.list?.accounts[account.id]?.breachWords.join(' ');
      return text ? { id: account.id, name: labelOf(account), text } : [];
    }),
  );
</script>

{#snippet actions()}
  <button class="primary" onclick={() => (dialog = 'new')}>New mandate</button>
  <button onclick={() => (dialog = 'assign')}>Set models and mandates</button>
{/snippet}

{#if mandates.items.length === 0 && broken.length === 0}
  <EmptyState
    title="There is no mandate yet"
    advice="A mandate holds the limits that were agreed with clients. Accounts, proposals and orders are checked against it."
  >
    <div class="row wrap">{@render actions()}</div>
  </EmptyState>
{:else}
  <div class="row wrap">
    <p class="grow muted">{without > 0 ? `${counted(without, 'account has', 'accounts have')} no mandate.` : ''}</p>
    {@render actions()}
  </div>
  <section class="card stack tight" aria-label="Breaches" aria-busy={firmFigures.isBusy}>
    <h2>Breaches</h2>
    {#if firmFigures.problem}<ProblemView problem={firmFigures.problem} />{/if}
    {#each showsAll ? broken : broken.slice(0, LISTED_AT_FIRST) as { id, name, text }, place (place)}
      <div class="row">
        <p class="grow"><strong>{name}</strong> {text}</p>
        <button class="quiet" aria-label="Open {name}" onclick={() => showOwner({ account: id }, 'Mandate')}>
          Open
        </button>
      </div>
    {:else}
      {#if !firmFigures.problem}<p class="muted">
          {firmFigures.isBusy ? 'Checking the accounts…' : 'No account is outside its mandate.'}
        </p>{/if}
    {/each}
    {#if !showsAll && broken.length > LISTED_AT_FIRST}
      <div><button class="quiet" onclick={() => (showsAll = true)}>Show all {broken.length}</button></div>
    {/if}
  </section>
  <div class="cards">
    {#each mandates.items as { id, value } (id)}<MandateCard
        {id}
        mandate={value}
        accounts={under.get(id)?.length ?? 0}
      />{/each}
  </div>
{/if}
{#if dialog === 'new'}<MandateDialog onclose={() => (dialog = undefined)} />{/if}
{#if dialog === 'assign'}<AssignDialog onclose={() => (dialog = undefined)} />{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr));
    gap: 12px;
  }

  strong {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
