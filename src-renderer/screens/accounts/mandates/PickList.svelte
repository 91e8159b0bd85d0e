<!-- @component Instruments that a rule is about: funds, custodians' codes, or all that have a fact. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { seriesChoices } from '$compose/portfolios/choices';
  import type { InstrumentPick } from '$contract/accounts/mandate';
  import type { MandateCallOutputs } from '$contract/calls/mandates';
  import { library } from '../../../state/library.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import SearchBox from '../../../components/fields/SearchBox.svelte';
  import type { SearchOption } from '../../../components/fields/search-option';
  import TextField from '../../../components/fields/TextField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import FactFields from './FactFields.svelte';
  import { pickLabel } from './limit-words';

  interface Props {
    label: string;
    facts: MandateCallOutputs['mandates.facts'] | null;
    picks: InstrumentPick[];
  }
  let { label, facts, picks = $bindable() }: Props = $props();
  const add = (pick: InstrumentPick): unknown =>
    picks.some((each) => JSON.stringify(each) === JSON.stringify(pick)) || picks.push(pick);

  function options(): SearchOption[] {
    const funds = seriesChoices(library, ['prices', 'returns']).flatMap(({ item, ...choice }) =>
      'dataset' in item ? { ...choice, choose: () => add(item) } : [],
    );
    const inBooks = (savedWork.pricing.items.at(0)?.value.securities ?? []).map(
      ({ code, name = code, ticker = '' }) => ({
        name,
        source: 'In the books',
        codes: [code, ticker],
        choose: () => add({ code }),
      }),
    );
    return [...funds, ...inBooks];
  }
</script>

<section class="stack tight" aria-label={label}>
  <h3>{label}</h3>
  {#each picks as pick, place (pick)}
    <div class="line">
      {#if 'fact' in pick}
        <FactFields {facts} bind:value={() => pick, () => {}} />
      {:else if 'code' in pick}
        <TextField label="ISIN or code" isRequired value={pick.code} onchange={(code) => (pick.code = code)} />
        <span></span>
      {:else}
        <p>{pick.series}</p>
      {/if}
      <span><IconButton label="Remove {pickLabel(pick)}" icon={X} onclick={() => picks.splice(place, 1)} /></span>
    </div>
  {/each}
  <div class="row wrap">
    <div class="grow stack">
      <SearchBox label="{label}: add an instrument" placeholder="Add an instrument" {options} />
    </div>
    <button type="button" onclick={() => add({ code: '' })}>Add by code</button>
    <button type="button" onclick={() => add({ fact: '', group: '' })}>Add by fact</button>
  </div>
</section>

<style>
  .line {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    align-items: start;
    gap: 8px;
  }

  .line > p {
    grid-column: span 2;
    align-self: center;
  }

  .line:not(:has(> p)) > span {
    margin-top: 23px;
  }
</style>
