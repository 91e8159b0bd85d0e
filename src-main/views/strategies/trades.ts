import { MONTHS_PER_YEAR, lastDayOf, parseIsoMonth } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, NoteExhibit, TableColumn, TableExhibit } from '../../contract/exhibits/exhibit';
import type { HeldToday } from '../../contract/exhibits/view';
import { duplicateSeries } from '../../core/data/checks/duplicates';
import type { Position } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { BASIS_POINT } from '../../core/strategies/accounting/backtest';
import { parseHoldings } from '../../core/study/parse-holdings';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { cashAround, purchasesCutBy, tradeList, type TradeLine, type TradeTerms } from '../../core/study/trade-list';
import { rateOfSum } from '../../core/study/typed-sums';
import { formatBrief, formatValue, percent } from '../../display/format';
import { dayLabel, monthLabel, reader, say } from '../../display/languages/reader';
import { advised, notes, row, table } from '../building/exhibits';
import { labelOf } from './comparison';

function actionOf({ trade }: TradeLine): string {
  return say('trades.side', { side: trade === 0 ? 'keep' : trade > 0 ? 'buy' : 'sell' });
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
  const money = (amount: number): string => reader().money(amount, currency);
  const days = lines.flatMap(({ quote }) => quote?.day ?? []);
  const dates = days.length > 0 ? [...new Set([Math.min(...days), Math.max(...days)])].map(dayLabel) : [];
  const priced = <Item>(...items: Item[]): Item[] => (days.length > 0 ? items : []);
  const skipped = lines.filter(({ isSkipped }) => isSkipped).length;
  return table(
    ['trades', title, say('trades.worth', { sum: money(value), bps: formatBrief(costBps, 'ratio') })],
    [
      say('trades.action'),
      [say('trades.now'), 'count'],
      [say('trades.after'), 'count'],
      [say('weight'), 'percent'],
      { label: say('trades.amount'), unit: 'count', isSigned: true },
      [say('trades.cost'), 'ratio'],
      ...priced<TableColumn>(
        { label: say('trades.price'), unit: 'ratio' },
        {
          label: say('trades.units'),
          unit: lines.every(({ units }) => Number.isInteger(units ?? 0)) ? 'count' : 'ratio',
          isSigned: true,
        },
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
      row(say('trades.cashAndCost'), [
        '',
        cash.before,
        cash.after,
        cash.after / value,
        cash.after - cash.before,
        costs,
        ...priced('', ''),
      ]),
    ],
    say('trades.costs', { rate: reader().rate(costBps * BASIS_POINT) }),
    days.length > 0
      ? say('trades.priced', { date: dates.length > 1 ? say('period', { first: dates[0], last: dates[1] }) : dates[0] })
      : '',
    skipped > 0 ? say('trades.skipped', { count: skipped, sum: money(minimumTrade ?? 0) }) : '',
    cut > 0 ? say('trades.cut', { sum: money(cut) }) : '',
  );
}

/** A factor or a rate among those named cannot be bought. */
export function untradableNotes(names: readonly string[]): NoteExhibit[] {
  const sentence = names.length > 0 ? say('trades.untradable', { names: reader().names(names) }) : '';
  return notes('untradable', say('trades.notAFund'), 'warning', [sentence]);
}

/** Says so where the account ends overdrawn. The trades never cause that, unless the weights themselves borrow. */
export function overdraftNotes(lines: readonly TradeLine[], terms: TradeTerms): Exhibit[] {
  const { before, after } = cashAround(lines, terms);
  const borrows = sum(lines.map(({ ideal }) => ideal)) > terms.value + 1;
  const sentence = say('trades.overdrawn', {
    cash: formatValue(after, 'count'),
    isLevered: borrows,
    whole: percent(1, 0),
    excess: formatValue(-before, 'count'),
  });
  return notes('overdrawn', say('trades.borrowed'), 'warning', after <= -1 ? [sentence] : []);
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
    .map(({ name }) => name);
  return [
    ...advised(notes('strangers', 'Check these names', 'warning', strangerSentences(strangers)), [
      'Spell holdings as the data does, and leave cash out of them.',
    ]),
    ...untradableNotes(factors),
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
