<!-- @component The five jobs, each with its first step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { openFactsheet } from '../../state/client-documents';
  import { run } from '../../state/commands.svelte';
  import { library } from '../../state/library.svelte';
  import { goTo } from '../../state/navigation.svelte';
  import { act } from '../../state/notices.svelte';
  import { follow } from '../../state/places';
  import { addSampleDocuments } from './sample-month';
  import BusyButton from '../../components/BusyButton.svelte';
  import LibraryPicker from '../../components/fields/LibraryPicker.svelte';
  import ClientDialog from '../../dialogs/ClientDialog.svelte';

  const { hasDocuments }: { hasDocuments: boolean } = $props();
  let isAddingClient = $state(false);
</script>

{#snippet job(title: string, summary: string, step: Snippet)}
  <li class="card">
    <h3>{title}</h3>
    <p>{summary}</p>
    <div class="row wrap">{@render step()}</div>
  </li>
{/snippet}

{#snippet factsheet()}
  <div class="grow">
    <LibraryPicker
      label="The fund for a factsheet"
      placeholder="Type a fund's name"
      offers={() => false}
      onchoose={(item) => 'dataset' in item && act(() => openFactsheet(item))}
    />
  </div>
{/snippet}
{#snippet proposal()}<button onclick={() => (isAddingClient = true)}>New client</button>{/snippet}
{#snippet selection()}<button onclick={() => follow({ to: 'universes' })}>Compare funds</button>{/snippet}
{#snippet strategy()}
  <button onclick={() => run('newStudy')}>New study</button>
  {#if library.holdsOnlyTheSample}<button class="quiet" onclick={() => goTo('Strategies')}>
      See the sample's
    </button>{/if}
{/snippet}
{#snippet monthEnd()}
  {#if library.holdsOnlyTheSample}
    <BusyButton work={addSampleDocuments}>Try it on the sample</BusyButton>
  {:else}
    <p class="muted">Make a factsheet or a review, and the checklist appears here.</p>
  {/if}
{/snippet}

<ul aria-label="Jobs">
  {@render job(
    'Send a factsheet',
    'Two pages on a fund against its benchmark, with your logo, its facts and your commentary.',
    factsheet,
  )}
  {@render job(
    'Propose a portfolio',
    'Paste what a client holds, change the mix or manage its risk, and get the proposal with its trades.',
    proposal,
  )}
  {@render job('Select funds', 'Set categories side by side, screen them, shortlist a few, and say why.', selection)}
  {@render job(
    'Test a strategy',
    'Low risk, momentum or a volatility target: see if it survives real time and costs, and get the trades.',
    strategy,
  )}
  {#if !hasDocuments}
    {@render job(
      'Run month end',
      'Drop the month’s files, see what is late or odd, and issue every document that is ready.',
      monthEnd,
    )}
  {/if}
</ul>
{#if isAddingClient}<ClientDialog onclose={() => (isAddingClient = false)} />{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(205px, 1fr));
    gap: 12px;
  }

  li {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    gap: 8px;
    border-top: 3px solid var(--accent);
  }

  h3 {
    font-size: 15px;
  }
</style>
