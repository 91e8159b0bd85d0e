import { MONTHS_PER_YEAR, dayLabel, lastDayOf, monthLabel, parseIsoMonth } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import type { HeldToday } from '../../contract/exhibits/view';
import { duplicateSeries } from '../../core/data/checks/duplicates';
import type { Position } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { parseHoldings } from '../../core/study/parse-holdings';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { tradeList, type TradeLine, type TradeTerms } from '../../core/study/trade-list';
import { rateOfSum } from '../../core/study/typed-sums';
import { formatValue } from '../../display/format';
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
  { value, costBps, minimumTrade }: TradeTerms,
  currency: string | null,
): TableExhibit {
  const total = (key: 'now' | 'target' | 'trade' | 'cost'): number => sum(lines.map((line) => line[key]));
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
      ...priced('Price', 'Units'),
    ],
    [
      ...lines.map((line) => {
        const { name, now, target, trade, cost, quote } = line;
        const made = row(name, [
          actionOf(line),
          now,
          target,
          target / value,
          trade,
          cost,
          ...priced(quote?.price, quote ? trade / quote.price : NaN),
        ]);
        return { ...made, fund: name };
      }),
      row('Cash, and total cost', [
        '',
        value - total('now'),
        value - total('target'),
        1 - total('target') / value,
        -total('trade'),
        total('cost'),
        ...priced('', ''),
      ]),
    ],
    'Costs are estimates, and are to be paid from cash on top.',
    skipped > 0
      ? `${counted(skipped, 'trade')} under ${money(minimumTrade ?? 0)} ${skipped > 1 ? 'are' : 'is'} not made.`
      : '',
    days.length > 0 ? `Units are at the last prices in the data, of ${dated.map(dayLabel).join(' to ')}.` : '',
  );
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
  const strangers = lines
    .filter((line) => !line.series || !recent.has(line.series.reference))
    .map(({ name }) => quoted(name));
  const factors = positions
    .filter((each) => each.series.basis === 'excess' || each.series.column.kind === 'yield')
    .map(({ name }) => quoted(name));
  return [
    ...advised(
      notes(
        'strangers',
        'Check these names',
        'warning',
        strangers.length > 0
          ? [`The strategy has not held ${listed(strangers)} in the last year, so the list sells all of it.`]
          : [],
      ),
      ['Spell holdings as the data does, and leave cash out of them.'],
    ),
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
    tradeTable(
      `Trades ${isWeekly ? `after ${dayLabel(decidedOn)}` : `for ${monthLabel(next.month)}`}: ${labelOf(result)}`,
      lines,
      terms,
      result.currency,
    ),
  ];
}
