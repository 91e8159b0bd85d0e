<!-- @component Offers to treat series of several datasets that have one ISIN as one instrument. -->
<script lang="ts">
  import { counted, quoted } from '$contract/basics/wording';
  import type { SameIsin } from '$contract/data/instrument';
  import type { DatasetEntry } from '$contract/library/entries';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';
  import { notices } from '../../state/notices.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import { joinInstruments, separateInstruments } from './instruments';

  const MOST_LISTED = 20;
  const { entry }: { entry: DatasetEntry } = $props();
  const offers = new Live<SameIsin[]>();
  $effect(() => {
    const { id } = entry;
    offers.request(() => call('instruments.sameIsins', { id }));
  });

  async function join(pairs: SameIsin[]): Promise<void> {
    await joinInstruments(pairs);
    notices.tell({
      text: `Joined ${counted(pairs.length, 'pair')} of series. No figure has changed.`,
      undo: () => separateInstruments(pairs.map(({ other }) => other)),
    });
  }
</script>

{#if offers.value?.length}
  {@const all = offers.value}
  <details class="card">
    <summary>
      {counted(new Set(all.map(({ isin }) => isin)).size, 'ISIN is', 'ISINs are')} in another dataset too
    </summary>
    <div class="stack tight">
      <p class="muted">
        One instrument is offered once when you choose a holding. It takes its returns from the series named first, and
        its quotes from whichever has them. Existing work keeps the series that it has.
      </p>
      {#each all.slice(0, MOST_LISTED) as offer, place (place)}
        {@const { isin, main, other } = offer}
        <div class="row" role="group" aria-label={isin}>
          <span class="grow">
            <strong>{isin}</strong>
            {quoted(main.series)} in {main.datasetName}, and {quoted(other.series)} in {other.datasetName}
          </span>
          <BusyButton work={() => join([offer])}>Treat as one</BusyButton>
        </div>
      {/each}
      {#if all.length > 1}<div><BusyButton work={() => join(all)}>Do so for all {all.length}</BusyButton></div>{/if}
    </div>
  </details>
{/if}

<style>
  summary {
    cursor: pointer;
  }

  details[open] summary {
    margin-bottom: 8px;
  }
</style>
