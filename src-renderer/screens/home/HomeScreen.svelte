<script lang="ts">
  import Left from '@lucide/svelte/icons/chevron-left';
  import Right from '@lucide/svelte/icons/chevron-right';
  import Folder from '@lucide/svelte/icons/folder';
  import Upload from '@lucide/svelte/icons/upload';
  import { dateLabel, isoMonth, parseIsoMonth } from '$contract/basics/calendar';
  import { call, desktop } from '../../host/service';
  import { run } from '../../state/commands.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import { folders } from '../../state/folders.svelte';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { goTo, navigation } from '../../state/navigation.svelte';
  import { monthEndReports } from './month-documents.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import SampleUpdate from '../../components/SampleUpdate.svelte';
  import Screen from '../../components/Screen.svelte';
  import InboxCard from './InboxCard.svelte';
  import JobCards from './JobCards.svelte';
  import MonthEnd from './MonthEnd.svelte';
  import SecondCopyCard from './SecondCopyCard.svelte';

  const hasDocuments = $derived(monthEndReports().length > 0);
  const isFollowingSomething = $derived(
    hasDocuments ||
      savedWork.clientAccounts.items.length > 0 ||
      savedWork.liveRecords.items.length + savedWork.accounts.items.length + savedWork.screens.items.length > 0 ||
      savedWork.portfolios.items.some(({ value }) => value.band !== undefined),
  );
  const inHand = new Live<string>();
  $effect(() => void (library.datasets, hasDocuments, inHand.request(() => call('monthEnd.month', {}))));
  const chosen = $derived(navigation.tabs.Home?.match(/^\d{4}-(0[1-9]|1[0-2])$/)?.[0]);
  const month = $derived(isFollowingSomething ? (chosen ?? inHand.value) : null);
</script>

<Screen title="Home">
  {#snippet bar()}
    {#if month}
      {@const step = (months: number): void => goTo('Home', isoMonth(parseIsoMonth(month) + months))}
      <IconButton label="The month before" icon={Left} onclick={() => step(-1)} />
      <h2>Month end, {dateLabel(month)}</h2>
      <IconButton label="The month after" icon={Right} onclick={() => step(1)} />
    {/if}
    <p class="muted grow clipped hint">Drop files or a folder anywhere in the window.</p>
    {#if desktop}<button onclick={() => run('folders')}><Folder />Folders</button>{/if}
    <button class:primary={!month} onclick={() => run('importFiles')}><Upload />Import files</button>
  {/snippet}
  {#if folders.paths.backups}<SecondCopyCard />{/if}
  {#if folders.paths.inbox}{#key folders.paths.inbox}<InboxCard />{/key}{/if}
  {#if inHand.problem}
    <ProblemView problem={inHand.problem} />
  {:else if month}
    {#if library.holdsOnlyTheSample}
      {#each library.datasets as entry (entry.id)}<SampleUpdate {entry} />{/each}
    {/if}
    {#key month}<MonthEnd {month} />{/key}
    <h2 class="more">Start something new</h2>
  {:else if !isFollowingSomething}
    <div class="welcome stack tight">
      <h2>What would you like to do?</h2>
      <p>
        {library.holdsOnlyTheSample
          ? 'Import your own files of prices or returns, or try any of these on the sample of real funds.'
          : 'Your data is ready. Each of these ends in a document.'}
      </p>
    </div>
  {/if}
  <JobCards {hasDocuments} />
</Screen>

<style>
  .hint {
    text-align: right;
  }

  .welcome {
    margin-block: 18px 8px;
  }

  .welcome h2 {
    font-size: 22px;
  }

  .more {
    margin-top: 14px;
  }
</style>
