import { MONTHS_PER_YEAR, lastDayOf, parseIsoMonth } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import type { HeldToday } from '../../contract/exhibits/view';
import { duplicateSeries } from '../../core/data/checks/duplicates';
import type { Position } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { parseHoldings } from '../../core/study/parse-holdings';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { cashAround, purchasesCutBy, tradeList, type TradeLine, type TradeTerms } from '../../core/study/trade-list';
import { rateOfSum } from '../../core/study/typed-sums';
import { formatValue } from '../../display/format';
import { counted, dayLabel, monthLabel } from '../../display/languages/reader';
import { advised, notes, row, table } from '../building/exhibits';
import { labelOf } from './comparison';

function actionOf({ trade }: TradeLine): string {
  return trade === 0 ? 'Keep' : trade > 0 ? 'Buy' : 'Sell';
}

function twinSentences(positions: readonly Position[]): string[] {
  const held = positions.flatMap(({ series, weight }) => (weight === 0 ? [] : series));
  const findings = [...Map.groupBy(held, ({ dataset }) => dataset.table)].flatMap(([table, all]) =>
    duplicateSeries(
      table,
      all.map(({ column }) => column),
    ),
  );
  return findings
    .filter((found) => found.check === 'duplicate')
    .map(({ series, twin }) => `${quoted(series)} has the same returns as ${quoted(twin)}, and the list holds both.`);
}

/** Trades as a table, with cash last. Prices and units are shown where any are known. */
export function tradeTable(
  title: string,
  lines: readonly TradeLine[],
  terms: TradeTerms,
  currency: string | null,
): TableExhibit {
  const { value, costBps, minimumTrade } = terms;
  const [cash, cut] = [cashAround(lines, terms), purchasesCutBy(lines, terms)];
  const costs = sum(lines.map(({ cost }) => cost));
  const money = (amount: number): string => `${currency ? `${currency} ` : ''}${formatValue(amount, 'count')}`;
  const days = lines.flatMap(({ quote }) => quote?.day ?? []);
  const dated = [...new Set([Math.min(...days), Math.max(...days)])];
  const priced = <Item>(...items: Item[]): Item[] => (days.length > 0 ? items : []);
  const skipped = lines.filter(({ isSkipped }) => isSkipped).length;
  return table(
    ['trades', title, `A portfolio worth ${money(value)}, with costs of ${costBps} bps`],
    [
      'Action',
      ['Now', 'count'],
      ['Target', 'count'],
      ['Weight', 'percent'],
      ['Trade', 'count'],
      ['Cost', 'ratio'],
      ...priced<[string, Unit]>(
        ['Price', 'ratio'],
        ['Units', lines.every(({ units }) => Number.isInteger(units ?? 0)) ? 'count' : 'ratio'],
      ),
    ],
    [
      ...lines.map((line) => {
        const { name, now, target, trade, cost, quote, units } = line;
        const made = row(name, [
          actionOf(line),
          now,
          target,
          target / value,
          trade,
          cost,
          ...priced(quote?.price, units ?? NaN),
        ]);
        return { ...made, fund: name };
      }),
      row('Cash, and total cost', [
        '',
        cash.before,
        cash.after,
        cash.after / value,
        cash.after - cash.before,
        costs,
        ...priced('', ''),
      ]),
    ],
    'Costs are estimates, and are paid from the cash.',
    cut > 0 ? `Purchases are cut by ${money(cut)} to fit the cash.` : '',
    skipped > 0
      ? `${counted(skipped, 'trade')} under ${money(minimumTrade ?? 0)} ${skipped > 1 ? 'are' : 'is'} not made.`
      : '',
    days.length > 0
      ? `Units are whole, at the last prices in the data, of ${dated.map(dayLabel).join(' to ')}. A holding that is sold out goes with any fraction.`
      : '',
  );
}

/** Says so where the account ends overdrawn. The trades never cause that, unless the weights themselves borrow. */
export function overdraftNotes(lines: readonly TradeLine[], terms: TradeTerms): Exhibit[] {
  const { before, after } = cashAround(lines, terms);
  const borrows = sum(lines.map(({ ideal }) => ideal)) > terms.value + 1;
  const cause = borrows
    ? 'since the weights add up to more than 100%'
    : `since the holdings are worth ${formatValue(-before, 'count')} more than the portfolio, and the sales do not cover that`;
  const sentence = `Cash is ${formatValue(after, 'count')} after these trades, ${cause}.`;
  return notes('overdrawn', 'Money is borrowed', 'warning', after <= -1 ? [sentence] : []);
}

function strangerSentences(strangers: readonly TradeLine[]): string[] {
  const { sold = [], kept = [] } = Object.groupBy(strangers, ({ trade }) => (trade === 0 ? 'kept' : 'sold'));
  const sentence = (own: readonly TradeLine[], outcome: string): string =>
    own.length > 0
      ? `The strategy has not held ${listed(own.map(({ name }) => quoted(name)))} in the last year, ${outcome}.`
      : '';
  return [
    sentence(sold, 'so the list sells all of it'),
    sentence(kept, 'but it is kept, since the trade would be too small'),
  ];
}

/** The trades that take an account to the strategy's current positions. What is not listed is cash. */
export function tradeExhibits(run: StudyRun, result: StrategyResult, account: HeldToday): Exhibit[] {
  const {
    next,
    months,
    backtest: { series },
  } = result;
  const { positions, isWeekly, decidedOn } = result.current();
  const ownCost = series.origin.layers.flatMap((layer) => ('costBps' in layer && layer.costBps) || []).at(0) ?? 0;
  const pricedBy = run.study.to ? lastDayOf(parseIsoMonth(run.study.to)) : undefined;
  const rate = rateOfSum(run, result, { name: 'The portfolio', currency: account.currency });
  const { value, minimumTrade, costBps = ownCost } = account;
  const terms = { value: value * rate, minimumTrade: minimumTrade && minimumTrade * rate, costBps, pricedBy };
  const held = new Map(
    Array.from(parseHoldings(account.holdings, account.currency ?? result.currency ?? undefined), ([name, amount]) => [
      name,
      amount * rate,
    ]),
  );
  const lines = tradeList(positions, held, series.origin.sources(), terms);

  const recent = new Set(
    [...months.slice(-MONTHS_PER_YEAR).flatMap(series.positionsAt), ...positions].map((each) => each.series.reference),
  );
  const strangers = lines.filter((line) => !line.series || !recent.has(line.series.reference));
  const factors = positions
    .filter((each) => each.series.basis === 'excess' || each.series.column.kind === 'yield')
    .map(({ name }) => quoted(name));
  return [
    ...advised(notes('strangers', 'Check these names', 'warning', strangerSentences(strangers)), [
      'Spell holdings as the data does, and leave cash out of them.',
    ]),
    ...notes(
      'untradable',
      'Not a fund',
      'warning',
      factors.length > 0
        ? [`${listed(factors)}: a factor or a rate cannot be bought as it is. The amount is the exposure to it.`]
        : [],
    ),
    ...advised(notes('twins', 'One asset twice', 'warning', twinSentences(positions)), [
      'If they are one asset, exclude one of them under Data.',
    ]),
    ...overdraftNotes(lines, terms),
    tradeTable(
      `Trades ${isWeekly ? `after ${dayLabel(decidedOn)}` : `for ${monthLabel(next.month)}`}: ${labelOf(result)}`,
      lines,
      terms,
      result.currency,
    ),
  ];
}
