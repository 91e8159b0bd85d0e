<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, quoted } from '$contract/basics/wording';
  import type { CallInput } from '$contract/calls/calls';
  import { summaryOf } from '$compose/strategies/default-cash-rate';
  import type { DatedHoldings } from '$contract/portfolios/saved-portfolios';
  import {
    amountInDoubt,
    type HoldingMeasure,
    type PastedHolding,
    type UnreadLine,
  } from '$contract/portfolios/pasted-holdings';
  import { allocationsFrom, firstMonthHeld, isOutdated, placeOfToday } from '$compose/portfolios/pasted-allocations';
  import { formatValue } from '$display/format';
  import { pickFiles } from '../../../host/picked-files';
  import { call } from '../../../host/service';
  import { upload } from '../../../host/upload';
  import { library } from '../../../state/library.svelte';
  import { Live } from '../../../state/live.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import { currencyGaps } from '../currency-gaps';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import { converted, currencyOfSign, valued } from './pasted-money';
  import { unfinishedPastes } from './unfinished-paste';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import CurrencyQuestions from '../CurrencyQuestions.svelte';

  interface Props {
    draft: PortfolioDraft;
    /** The month of the allocation on show. */
    shown: string | undefined;
    onuse: (allocations: DatedHoldings[], value: number | undefined, currency?: string, date?: string) => void;
    onclose: () => void;
  }
  const { draft, shown, onuse, onclose }: Props = $props();
  const portfolioId = untrack(() => draft.id);
  const left = unfinishedPastes.get(portfolioId);
  unfinishedPastes.delete(portfolioId);
  const reading = new Live<null>();
  const result = new Live<ReturnType<typeof allocationsFrom> | null>();
  let written = $state.raw<PastedHolding[]>(left?.lines ?? []);
  let unread = $state.raw<UnreadLine[]>(left?.unread ?? []);
  let leavesUnreadOut = $state(false);
  /** The matches that the user has chosen, by name, so that they outlast a correction of the text. */
  const chosen = new SvelteMap<string, PastedHolding['item']>(left?.chosen);
  let measure = $state<HoldingMeasure>(left?.measure ?? 'weight');
  let text = $state(left?.text ?? '');
  let isHeldSince = $state(left?.isHeldSince ?? untrack(() => draft.portfolio.allocations.some(({ from }) => from)));
  /** Money has no third decimal and a weight no thousands, but units may have either. */
  let unitsHaveThousands = $state<boolean>();
  const doubt = $derived(measure === 'units' ? written.find((line) => line.doubt)?.doubt : undefined);
  const lines = $derived(
    written.map((line) => {
      const isThousands = measure === 'units' ? unitsHaveThousands === true : measure === 'value';
      const amount = line.doubt ? amountInDoubt(line.doubt, isThousands) : line.amount;
      const item = chosen.get(line.name);
      return { ...line, amount, ...(item !== undefined && { item, isCash: item === null }) };
    }),
  );
  const isInQuestion = $derived((unread.length > 0 && !leavesUnreadOut) || (doubt && unitsHaveThousands === undefined));

  const unmatched = $derived(lines.filter(({ item, isCash }) => !item && !isCash).length);
  const dates = $derived([...new Set(lines.flatMap(({ date }) => date ?? []))]);
  const series = $derived(lines.flatMap(({ item }) => (item && 'dataset' in item ? item : [])));
  /** What the user has said that a sign such as "$" stands for. */
  const meanings = $state<Partial<Record<string, string>>>(left?.meanings ?? {});
  const meaningOf = (sign: string): string | undefined => meanings[sign] ?? currencyOfSign(sign, draft.currency);
  const stated = $derived(lines.map((line) => (line.sign ? { ...line, currency: meaningOf(line.sign) } : line)));
  const money = $derived(measure === 'weight' ? [] : stated.filter(({ item }) => measure === 'value' || !item));
  const signs = $derived([...new Set(money.flatMap(({ sign }) => sign ?? []))]);
  const currencies = $derived(money.map(({ currency }) => currency));
  const currency = $derived(draft.currency ?? currencies.find(Boolean) ?? draft.shownCurrency);
  const gaps = $derived(
    currencyGaps(measure === 'units' ? series : [], draft.currency, draft.measurement.rates, currencies),
  );

  const newest = $derived(dates.toSorted().at(-1));
  const lastPriced = $derived(
    series.flatMap((item) => {
      const dataset = library.find(item.dataset);
      return (dataset && summaryOf(dataset, item.series)?.last) ?? [];
    }),
  );
  const isOld = $derived(isOutdated(newest, lastPriced));

  /**
   * Lines with no date are today's. Replacing a dated allocation with them would rewrite the past, so the user must
   * choose that.
   */
  const today = $derived(
    shown && draft.lastPriced && shown <= draft.lastPriced ? placeOfToday(draft.lastPriced) : undefined,
  );
  let isCorrection = $state(false);
  const isDated = $derived(dates.length > 1 || (dates.length === 1 && isHeldSince));
  const hasUndated = $derived(!isDated || lines.some(({ date }) => !date));

  function use({ allocations, value }: ReturnType<typeof allocationsFrom>): void {
    const place = today && !isCorrection ? today : { from: shown };
    const placed = allocations.map((each) => (each.from ? each : { ...each, ...place }));
    // What an earlier allocation was worth says nothing of today.
    const isKnown = !isOld && !(today && isCorrection && !newest);
    onuse(placed, isKnown ? value : undefined, currency, newest);
  }

  function read(input: CallInput<'portfolios.read'>): void {
    reading.request(async () => {
      [written, unread, leavesUnreadOut] = [[], [], false];
      if (!('text' in input) || input.text.trim() !== '')
        ({ lines: written, measure, unread = [] } = await call('portfolios.read', input));
      return null;
    });
  }

  async function readFile(): Promise<void> {
    const files = await pickFiles('one');
    if (files.length > 0) read({ file: (await upload(files))[0] });
  }

  $effect(() => {
    const [own, by, keepsDates, isReady] = [
      copyOf(stated),
      measure,
      isDated,
      lines.length > 0 && unmatched === 0 && !isInQuestion && !gaps && signs.every(meaningOf),
    ];
    const valuing = copyOf({
      currency: draft.currency,
      rates: draft.measurement.rates,
      pricedOn: lastPriced.toSorted().at(0),
    });
    result.request(async () => {
      if (!isReady) return null;
      const inOneCurrency = by === 'weight' ? own : await converted(own, by === 'units', valuing);
      const amounts = by === 'units' ? await valued(inOneCurrency, valuing) : inOneCurrency;
      return allocationsFrom(
        keepsDates ? amounts : amounts.map((line) => ({ ...line, date: undefined })),
        by === 'weight',
      );
    });
  });

  /** The answer holds for every line with that name. */
  function settle(name: string, item: PastedHolding['item']): void {
    chosen.set(name, item);
  }
  const MOST_UNREAD_SHOWN = 5;
  const EXAMPLE = 'C Fund\t60%\nF Fund\t40%';
</script>

<Dialog
  title="Paste or import holdings"
  action="Use these holdings"
  width={640}
  canConfirm={Boolean(result.value) && !result.isBusy && !reading.isBusy}
  onconfirm={() => result.value && use(result.value)}
  {onclose}
>
  <Field label="A line for each: its name or ISIN, then its weight, value or units, and a date if you like">
    {#snippet children(id)}
      <TextBox
        {id}
        label="Holdings"
        value={text}
        take={(typed) => read({ text: (text = typed) })}
        pauseMs={0}
        rows={5}
        aria-invalid={unread.length > 0 && !leavesUnreadOut}
        spellcheck="false"
        placeholder={EXAMPLE}
      />
    {/snippet}
  </Field>
  <div class="row ends">
    <BusyButton work={readFile}>Choose a file…</BusyButton>
    {#if lines.length > 0}
      <ChoiceField
        label="The amounts are"
        options={[
          ['weight', 'Weights, in percent'],
          [
            'value',
            `Values${draft.currency && !lines.some((line) => line.currency ?? line.sign) ? `, in ${draft.currency}` : ''}`,
          ],
          ['units', 'Units'],
        ]}
        bind:value={measure}
      />
    {/if}
  </div>
  {#if reading.problem}<ProblemView problem={reading.problem} />{/if}
  {#if unread.length > 0}
    <div class="stack tight">
      <div role="alert">
        {#each unread.slice(0, MOST_UNREAD_SHOWN) as { line, text, lacks } (line)}<p class="refusal">
            Line {line} has no {lacks} that can be read: {quoted(text)}.
          </p>{/each}
        {#if unread.length > MOST_UNREAD_SHOWN}<p class="refusal">And {unread.length - MOST_UNREAD_SHOWN} more.</p>{/if}
      </div>
      <CheckField label="Leave out {counted(unread.length, 'line')}, and use the rest" bind:checked={leavesUnreadOut} />
    </div>
  {/if}
  {#if doubt}
    <ChoiceField
      label="{quoted(doubt.written)} units are"
      options={[
        [undefined, 'Choose'],
        [true, `${amountInDoubt(doubt, true)}: the mark parts thousands`],
        [false, `About ${Math.round(doubt.asDecimal)}: the mark parts decimals`],
      ]}
      bind:value={unitsHaveThousands}
    />
  {/if}
  {#if lines.length > 0}
    <div class="scroll lines">
      <table>
        <thead>
          <tr>
            <th>As written</th><th>In the library</th>{#if dates.length > 0}<th>Date</th>{/if}<th class="number">
              Amount
            </th>
          </tr>
        </thead>
        <tbody>
          {#each lines as line, place (place)}
            <tr>
              <th scope="row">
                {line.name}
                {#if !line.item && !line.isCash}<span class="badge warning">No single match</span>{/if}
              </th>
              <td>
                <LibraryPicker
                  label="Match for {line.name}"
                  item={line.item}
                  chosen={line.isCash ? { name: 'Cash', source: 'not invested' } : undefined}
                  first={measure === 'units'
                    ? []
                    : [{ name: 'Count it as cash', choose: () => settle(line.name, null) }]}
                  onchoose={(item) => settle(line.name, item)}
                />
              </td>
              {#if dates.length > 0}<td>{line.date ? dateLabel(line.date) : ''}</td>{/if}
              <td class="number">
                {money.includes(stated[place]) ? (line.currency ?? line.sign) : ''}
                {formatValue(line.amount)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#each signs as sign (sign)}
      <CurrencyField
        label="The currency that {quoted(sign)} stands for"
        bind:value={() => meaningOf(sign), (code) => (meanings[sign] = code)}
      />
    {/each}
    {#if dates.length === 1 && !draft.replaced}
      <CheckField
        label="Held since {dateLabel(firstMonthHeld(dates[0]))}. Otherwise these are today's weights."
        bind:checked={isHeldSince}
      />
    {/if}
    {#if shown && today?.from && hasUndated}
      <ChoiceField
        label="These holdings are"
        options={[
          [false, `Today's, and count from ${dateLabel(today.from)}`],
          [true, `A correction of the allocation from ${dateLabel(shown)}`],
        ]}
        bind:value={isCorrection}
      />
    {/if}
    {#if unmatched > 0}
      <p role="status">Choose a match for {counted(unmatched, 'line')}.</p>
    {:else if gaps}
      <CurrencyQuestions
        onleave={() =>
          unfinishedPastes.set(draft.id, {
            text,
            lines: written,
            measure,
            unread,
            meanings,
            isHeldSince,
            chosen: [...chosen],
          })}
        {gaps}
        onrates={(rates) => (draft.measurement.rates = rates)}
      />
    {:else if result.problem}
      <ProblemView problem={result.problem} />
    {:else if result.value?.value}
      {@const worth = `${currency ?? ''} ${formatValue(result.value.value, 'count')}`}
      <p role="status">
        {#if isOld && newest}
          Together they were worth {worth} on {dateLabel(newest)}. Prices have moved since, so enter "Worth" yourself.
        {:else if newest}
          Together they were worth {worth} {newest.length > 7 ? 'on' : 'at the end of'} {dateLabel(newest)}.
        {:else}
          Together they are worth {worth}.
        {/if}
      </p>
    {/if}
  {/if}
</Dialog>

<style>
  .ends {
    align-items: end;
    justify-content: space-between;
  }

  .lines {
    max-height: 250px;
  }

  td {
    padding-block: 3px;
  }
</style>
