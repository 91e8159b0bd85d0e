<script lang="ts">
  import { untrack } from 'svelte';
  import { basesOf, type Exhibit } from '$contract/exhibits/exhibit';
  import type { HeldToday } from '$contract/exhibits/view';
  import { savedWork } from '../../state/saved-work.svelte';
  import { act } from '../../state/notices.svelte';
  import { copyOf, studies } from '../../state/study.svelte';
  import type { View } from '$contract/exhibits/view';
  import { reportOf } from '$display/templates';
  import ExportButton from '../../components/ExportButton.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';

  const { saved, id: studyId, chosenName: strategy } = $derived(studies.open);
  const stored = (): (typeof savedWork.accounts.items)[number] | undefined =>
    savedWork.accounts.items.find(({ value }) => value.studyId === studyId && value.strategy === strategy);

  const NOTHING_HELD: HeldToday = { value: 1_000_000, holdings: '' };
  let account = $state(copyOf(NOTHING_HELD));
  $effect.pre(() => {
    if (studyId && strategy) account = copyOf(untrack(stored)?.value.account ?? NOTHING_HELD);
  });

  const view = $derived(
    strategy
      ? ({
          kind: 'trades',
          study: { ...saved, to: undefined },
          studyId,
          strategy,
          account: copyOf(account),
        } satisfies View)
      : null,
  );

  function store(exhibits: Exhibit[]): void {
    const isChanged = JSON.stringify(account) !== JSON.stringify(stored()?.value.account ?? NOTHING_HELD);
    if (!studyId || !strategy || !isChanged) return;
    // So that a later change of the study's currency converts these amounts.
    account.currency ??= basesOf(exhibits).at(0)?.currency ?? undefined;
    void act(() => savedWork.accounts.save({ studyId, strategy, account: copyOf(account) }, () => stored()?.id));
  }
</script>

<StudyScreen>
  {#snippet actions()}<ExportButton report={view && reportOf(view.strategy, 'Trade list', [view])} />{/snippet}
  {#snippet settings()}
    <div class="pair">
      <NumberField label="Value of the portfolio" hint="Cash included." bind:value={account.value} />
      <CurrencyField label="Amounts are in" blank="The strategy's" bind:value={account.currency} />
    </div>
    <Field
      label="Current holdings"
      remark="Paste two columns from a spreadsheet: name and value. Or type a name, a semicolon and a value on each line. The rest is cash."
    >
      {#snippet children(id)}
        <textarea
          {id}
          rows="14"
          wrap="off"
          placeholder="S&P 500; 600000"
          value={account.holdings}
          onchange={({ currentTarget }) => (account.holdings = currentTarget.value)}></textarea>
      {/snippet}
    </Field>
    <NumberField label="Trading cost" unit="bps" blank="The strategy's" bind:value={account.costBps} />
    <NumberField
      label="Smallest trade"
      hint="In money. A holding that is nearer than this to its target stays as it is."
      blank="Any"
      bind:value={account.minimumTrade}
    />
  {/snippet}
  {#if view}
    <ViewExhibits {view} onshown={store} />
  {/if}
</StudyScreen>
