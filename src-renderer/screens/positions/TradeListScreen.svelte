<script lang="ts">
  import { untrack } from 'svelte';
  import { basesOf, type Exhibit } from '$contract/exhibits/exhibit';
  import { heldTodaySchema, type HeldToday, type View } from '$contract/exhibits/view';
  import { savedWork } from '../../state/saved-work.svelte';
  import { act } from '../../state/notices.svelte';
  import { copyOf, studies } from '../../state/study.svelte';

  import { reportOf } from '$display/templates';
  import type { Stored } from '$contract/library/plain-items';
  import { guardTyping } from '../../state/guards.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';
  import LongTextField from '../../components/fields/LongTextField.svelte';

  const { saved, id: studyId, chosenName: strategy } = $derived(studies.open);
  const storedFor = (study: number, name: string): Stored<'account'> | undefined =>
    savedWork.accounts.items.find(({ value }) => value.studyId === study && value.strategy === name);

  const NOTHING_HELD: HeldToday = { value: 1_000_000, holdings: '' };
  let account = $state(copyOf(NOTHING_HELD));
  let storedText = JSON.stringify(NOTHING_HELD);
  let isEdited = false;
  guardTyping(heldTodaySchema, () => account);
  $effect.pre(() => {
    if (!studyId || !strategy) return;
    const own = untrack(() => storedFor(studyId, strategy))?.value.account ?? NOTHING_HELD;
    [account, storedText, isEdited] = [copyOf(own), JSON.stringify(own), false];
  });
  // It is stored even while a line cannot be read, or all the other lines would be lost with that one.
  $effect(() => {
    const text = JSON.stringify(account);
    if (text === storedText || !studyId || !strategy) return;
    [storedText, isEdited] = [text, true];
    const value = { studyId, strategy, account: copyOf(account) };
    void act(() => savedWork.accounts.save(value, () => storedFor(value.studyId, value.strategy)?.id));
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

  /** So that a later change of the study's currency converts these amounts. */
  function stateCurrency(exhibits: Exhibit[]): void {
    if (isEdited) account.currency ??= basesOf(exhibits).at(0)?.currency ?? undefined;
  }
</script>

<StudyScreen>
  {#snippet actions()}<ExportButton report={view && reportOf(view.strategy, 'Trade list', [view])} />{/snippet}
  {#snippet settings()}
    <div class="pair">
      <NumberField
        label="Value of the portfolio"
        hint="Cash included."
        isMoney
        unit={account.currency}
        bind:value={account.value}
      />
      <CurrencyField label="Amounts are in" blank="The strategy's" bind:value={account.currency} />
    </div>
    <LongTextField
      label="Current holdings"
      remark="Paste two columns from a spreadsheet: name and value. Or type a name, a semicolon and a value on each line. The rest is cash."
      rows={14}
      wrap="off"
      placeholder="S&P 500; 600000"
      maxlength={1_000_000}
      value={account.holdings}
      onchange={(text) => (account.holdings = text)}
    />
    <NumberField label="Trading cost" unit="bps" blank="The strategy's" bind:value={account.costBps} />
    <NumberField
      label="Smallest trade"
      hint="In money. A holding that is nearer than this to its target stays as it is."
      blank="Any"
      isMoney
      unit={account.currency}
      bind:value={account.minimumTrade}
    />
  {/snippet}
  {#if view}
    <ViewExhibits {view} onshown={stateCurrency} />
  {/if}
</StudyScreen>
