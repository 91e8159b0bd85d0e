<!-- @component Says what erasing something would take with it, and erases it once the user agrees. -->
<script lang="ts">
  import { capitalised, counted } from '$contract/basics/wording';
  import { itemLabel, statementLabel, type Erasure, type NamedItem } from '$contract/library/items';
  import { call } from '../host/service';
  import { Live } from '../state/live.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import CheckField from '../components/fields/CheckField.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import ItemRows from './ItemRows.svelte';

  const { item, onerased, onback }: { item: NamedItem; onerased: () => void; onback: () => void } = $props();
  const key = $derived({ kind: item.kind, id: item.id });
  const preview = new Live<Erasure>();
  let keepsIssued = $state(false);
  let deletesBackups = $state(false);
  let done = $state.raw<Erasure | null>(null);

  $effect(() => {
    const input = { item: key, keepsIssued };
    preview.request(() => call('bin.previewErasure', input));
  });

  async function erase(): Promise<void> {
    // A failure may come after the thing has gone, as when the disk is too full to rebuild the file.
    done = await call('bin.erase', { item: key, keepsIssued, deletesBackups }).finally(onerased);
  }
</script>

{#snippet backupList({ backups }: Erasure)}
  <div>
    {#if backups.length > 0}
      <h3>{counted(backups.length, 'backup still holds', 'backups still hold')} it</h3>
      {#each backups as path (path)}<p class="muted" title={path}>{path.split(/[\\/]/).at(-1)}</p>{/each}
    {:else}
      <h3>None of the library's backups holds it</h3>
    {/if}
    <p class="muted">Copies that you saved elsewhere, and documents that you exported, are not touched.</p>
  </div>
{/snippet}

{#snippet staying({ changed }: Erasure, heading: string)}
  {#if changed.length > 0}
    <div class="stack tight">
      <h3>{heading}</h3>
      <p class="muted">None of your words in them is changed. Edit or erase those that should not name it.</p>
      <ItemRows label={heading} items={changed} />
    </div>
  {/if}
{/snippet}

{#if done}
  <p role="status">
    <strong>The {itemLabel(item)} is erased.</strong>
    {#if done.changed.length === 0}Nothing else in the library uses it or names it.{/if}
  </p>
  {@render staying(done, 'These still use it or name it')}
  {@render backupList(done)}
  <div><button type="button" {@attach (button) => button.focus()} onclick={onback}>Back to the bin</button></div>
{:else if preview.problem}
  <ProblemView problem={preview.problem} />
{:else if preview.value}
  {@const { erased, statements, backups } = preview.value}
  {@const others = erased.slice(1)}
  <p><strong>Erase the {itemLabel(item)} for good?</strong> This cannot be undone.</p>
  {#if others.length > 0}
    <div class="stack tight">
      <h3>Erased with it</h3>
      <ItemRows label="Erased with it" items={others} />
      {#each statements as statement, place (place)}<p>{capitalised(statementLabel(statement))}.</p>{/each}
    </div>
  {/if}
  {#if keepsIssued || others.some(({ kind }) => kind === 'issued')}
    <CheckField label="Keep the issued reports, though their PDFs show it" bind:checked={keepsIssued} />
  {/if}
  {@render staying(preview.value, 'These use it or name it, and stay')}
  {@render backupList(preview.value)}
  {#if backups.length > 0}
    <CheckField label="Make a new backup, and delete those that hold it" bind:checked={deletesBackups} />
  {/if}
  <div class="row">
    <BusyButton look="danger" disabled={preview.isBusy} work={erase}>Erase for good</BusyButton>
    <button type="button" {@attach (button) => button.focus({ preventScroll: true })} onclick={onback}>Keep it</button>
  </div>
{/if}
