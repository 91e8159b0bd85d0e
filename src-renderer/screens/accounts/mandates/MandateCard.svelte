<script lang="ts">
  import { inForceOn, type Limits, type Mandate } from '$contract/accounts/mandate';
  import { dateLabel, isoDay, today } from '$contract/basics/calendar';
  import { counted } from '$contract/basics/wording';
  import { removeOrWarn } from '../../../state/in-use.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import AssignDialog from './AssignDialog.svelte';
  import { withEntry } from './assigning';
  import { limitLines } from './limit-words';
  import MandateDialog from './MandateDialog.svelte';

  const { id, mandate, accounts }: { id: number; mandate: Mandate; accounts: number } = $props();
  const { name, versions } = $derived(mandate);
  const { mandates } = savedWork;
  let chosen = $state<string | null>();
  let dialog = $state<'assign' | 'change' | 'correct'>();
  const current = $derived(inForceOn(versions, isoDay(today())) ?? versions[0]);
  const shown = $derived(versions.find(({ from = null }) => from === chosen) ?? current);
  const close = (): void => void (dialog = undefined);

  async function removeVersion(version: Limits): Promise<void> {
    await mandates.change(id, (own) => ({
      ...own,
      versions: own.versions.filter(({ from }) => from !== version.from),
    }));
    const undo = (): Promise<number> =>
      mandates.change(id, (own) => ({ ...own, versions: withEntry(own.versions, version) }));
    notices.tell({ text: 'Removed the version.', undo });
  }

  const remove = (): Promise<void> =>
    removeOrWarn(
      { kind: 'mandate', id },
      { name, action: 'Delete it anyway', remove: () => mandates.remove(id, name) },
    );
</script>

<section class="card stack" aria-label={name}>
  <div class="row">
    <h2 class="grow">{name}</h2>
    <span class="muted">{counted(accounts, 'account')}</span>
  </div>
  {#if versions.length > 1}
    <div class="segments" role="group" aria-label="Versions">
      {#each versions as version (version.from)}
        <button aria-current={version === shown} onclick={() => (chosen = version.from ?? null)}>
          {version.from ? `From ${dateLabel(version.from)}` : 'At first'}
        </button>
      {/each}
    </div>
  {/if}
  <table>
    <tbody>
      {#each limitLines(shown) as [label, terms], place (place)}
        <tr><th scope="row">{label}</th><td>{terms}</td></tr>
      {:else}
        <tr><td class="muted">It sets no limit.</td></tr>
      {/each}
    </tbody>
  </table>
  <div class="row wrap">
    <button onclick={() => (dialog = 'change')}>Change the limits</button>
    <button onclick={() => (dialog = 'assign')}>Assign</button>
    <span class="grow"></span>
    <button class="quiet" title="For a mistake in this version, or in the name" onclick={() => (dialog = 'correct')}>
      Correct
    </button>
    {#if shown.from && versions.length > 1}
      <BusyButton look="quiet" work={() => removeVersion(shown)}>Remove this version</BusyButton>
    {/if}
    <BusyButton look="quiet" work={remove}>Delete</BusyButton>
  </div>
</section>
{#if dialog === 'assign'}
  <AssignDialog mandate={id} onclose={close} />
{:else if dialog}
  <MandateDialog
    {id}
    version={dialog === 'correct' ? shown : current}
    isCorrection={dialog === 'correct'}
    onclose={close}
  />
{/if}

<style>
  .segments {
    flex-wrap: wrap;
    justify-self: start;
  }

  th {
    padding-left: 0;
  }

  td {
    padding-right: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
