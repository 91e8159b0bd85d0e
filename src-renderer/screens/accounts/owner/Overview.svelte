<!-- @component An account's figures: the headline first, then what must be put right, then the rest. -->
<script lang="ts">
  import type { AccountSubject } from '$contract/accounts/subject';
  import { counted } from '$contract/basics/wording';
  import type { CallOutputs } from '$contract/calls/calls';
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import { call } from '../../../host/service';
  import { followBooks, showFirm, showOwner, type Owner } from '../../../state/accounts.svelte';
  import { Live } from '../../../state/live.svelte';
  import BasisLine from '../../../components/exhibits/BasisLine.svelte';
  import { setSurroundings } from '../../../components/exhibits/context';
  import ExhibitList from '../../../components/exhibits/ExhibitList.svelte';
  import KeyFigures from '../../../components/exhibits/KeyFigures.svelte';
  import ProblemList from '../../../components/ProblemList.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import { pageFacts } from './page-facts.svelte';

  const { owner }: { owner: Owner } = $props();
  const page = new Live<CallOutputs['accounts.page'] & { subject: AccountSubject }>();
  setSurroundings({
    get view() {
      return page.value && !page.value.unvalued
        ? { kind: 'account' as const, part: 'overview' as const, ...page.value.subject }
        : undefined;
    },
  });
  $effect(() => {
    const { subject } = owner;
    followBooks();
    page.request(async () => ({ ...(await call('accounts.page', subject)), subject }));
  });
  $effect(() => void (page.value && (pageFacts.fields = page.value.facts)));

  const isTiles = (exhibit: Exhibit): boolean => exhibit.type === 'table' && Boolean(exhibit.isTiles);
</script>

<div class="stack fades" aria-busy={page.isBusy}>
  {#if page.problem}
    <ProblemView problem={page.problem} />
  {:else if page.value}
    {@const { exhibits, problems, unvalued } = page.value}
    {@const [grave, others] = [problems.filter(({ holds }) => holds), problems.filter(({ holds }) => !holds)]}
    {@const key = exhibits.find(isTiles)}
    {#if unvalued}
      <ProblemView problem={unvalued}>
        <button onclick={() => showOwner(owner.subject.of, 'Transactions')}>Open the transactions</button>
        {#if exhibits.length > 0}<button onclick={() => showFirm('Instruments')}>Open the instruments</button>{/if}
      </ProblemView>
    {/if}
    {#if key?.type === 'table'}
      <BasisLine {exhibits} period={key.subtitle} />
      <KeyFigures exhibits={[key]} />
    {/if}
    {#if grave.length > 0}
      <section class="card stack tight" aria-label="To put right">
        <h2>To put right before its documents go out</h2>
        <ProblemList problems={grave} />
      </section>
    {/if}
    {#if others.length > 0}
      <details class="card" open={others.length === 1}>
        <summary>{counted(others.length, 'thing')} to know</summary>
        <ProblemList problems={others} />
      </details>
    {/if}
    <ExhibitList exhibits={exhibits.filter((each) => each !== key)} />
  {:else}
    <p class="muted">Calculating…</p>
  {/if}
</div>

<style>
  summary {
    color: var(--heading);
    font-weight: 600;
    cursor: pointer;
  }
</style>
