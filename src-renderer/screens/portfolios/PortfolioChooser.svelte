<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { offer } from '../../state/commands.svelte';
  import { savedWork, shownPortfolio } from '../../state/saved-work.svelte';
  import { removeOrWarn } from '../../state/in-use.svelte';
  import { act } from '../../state/notices.svelte';
  import { addPortfolio, propose, removeUnused, clientsWithoutPortfolio } from '../../state/portfolios.svelte';
  import type { PortfolioDraft } from './portfolio-draft.svelte';
  import Menu from '../../components/Menu.svelte';
  import ClientDialog from '../../dialogs/ClientDialog.svelte';
  import { share } from '../../state/sharing.svelte';
  import { meeting } from '../../state/meeting.svelte';
  import { showOnly } from '../../state/switch-meeting';

  const { draft }: { draft: PortfolioDraft } = $props();
  const { portfolio, client } = $derived(draft);
  const groups = $derived(
    [
      ...draft.contents.clients
        .map(({ id, value }) => ({ id, name: value.name }))
        .sort((a, b) => a.name.localeCompare(b.name)),
      { id: undefined, name: 'Model portfolios' },
    ]
      .map(({ id, name }) => ({
        id,
        name,
        members: draft.contents.portfolios.filter(({ value }) => value.client === id),
      }))
      .filter(({ members }) => members.length > 0),
  );
  let dialog = $state<{ id?: number } | null>(null);

  const sharePortfolio = (): Promise<void> => share(() => ({ portfolio: draft.id }));
  offer('shareStudy', sharePortfolio);

  async function remove(): Promise<void> {
    const [{ id }, { name, proposalFor }] = [draft, portfolio];
    async function goAhead(): Promise<void> {
      await removeUnused('portfolio', id, name);
      shownPortfolio.id = proposalFor ?? null;
    }
    const hasComposite = savedWork.clientAccounts.items.some(({ value }) =>
      value.models?.some(({ model }) => model === id),
    );
    await (hasComposite
      ? removeOrWarn({ kind: 'portfolio', id }, { name, action: 'Delete it and its composite', remove: goAhead })
      : goAhead());
  }

  const actions = $derived([
    ...(client && meeting.client === null
      ? [{ name: 'Show only this client', run: () => showOnly(portfolio.client ?? null) }]
      : []),
    ...(client
      ? [
          { name: 'Edit the client…', run: () => (dialog = { id: portfolio.client }) },
          { name: 'New portfolio for this client', run: () => addPortfolio('Portfolio', portfolio.client) },
        ]
      : []),
    ...(draft.replaced ? [{ name: 'Copy this proposal', run: () => propose(draft.id, portfolio) }] : []),
    ...clientsWithoutPortfolio().map(({ id, value }) => ({
      name: `New portfolio for ${value.name}`,
      run: () => addPortfolio('Current portfolio', id),
    })),
    { name: 'New model portfolio', run: () => addPortfolio('Model portfolio') },
    { name: 'Share, with its data…', run: sharePortfolio },
    { name: `Delete this ${draft.replaced ? 'proposal' : 'portfolio'}`, run: remove },
  ]);
</script>

<select
  aria-label="Portfolio"
  value={draft.id}
  onchange={({ currentTarget }) => (shownPortfolio.id = Number(currentTarget.value))}
>
  {#each groups as group (group.id)}
    <optgroup label={group.name}>
      {#each group.members as { id, value } (id)}<option value={id}>
          {group.id ? `${group.name}: ` : ''}{value.name}
        </option>{/each}
    </optgroup>
  {/each}
</select>
<button onclick={() => (dialog = {})}>New client</button>
<Menu label="More for this portfolio">
  {#snippet face()}<Ellipsis />{/snippet}
  {#snippet children(close)}
    {#each actions as { name, run }, place (place)}<button class="item" onclick={() => (close(), act(run))}>
        {name}
      </button>{/each}
  {/snippet}
</Menu>
{#if dialog}<ClientDialog id={dialog.id} onclose={() => (dialog = null)} />{/if}

<style>
  select {
    max-width: 340px;
    font-weight: 600;
  }
</style>
