import type { Cell, TableItem } from '../../../contract/documents/client-document';
import type { Switch } from '../../../core/portfolios/switch';
import { sum } from '../../../core/stats/basics/moments';
import { BASIS_POINT } from '../../../core/strategies/accounting/backtest';
import { cashAround, purchasesCutBy } from '../../../core/study/trade-list';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { sentences, type Brief } from '../drafting';
import { onValue } from './holdings';

const EMPTY: Cell = { text: '' };

/** In real holdings, sales first. Units are shown where any price is known. */
export function tradesTable(brief: Brief, shown: ShownPortfolios, { lines, terms }: Switch): TableItem {
  const { words, basis } = brief;
  const { amount } = words;
  const costs = sum(lines.map(({ cost }) => cost));
  const [cash, cut] = [cashAround(lines, terms), purchasesCutBy(lines, terms)];
  const days = lines.flatMap(({ quote }) => quote?.day ?? []);
  const priced = <Own>(own: Own): Own[] => (days.length > 0 ? [own] : []);
  const factors = lines.filter(
    ({ series, trade }) => trade !== 0 && (series?.basis === 'excess' || series?.column.kind === 'yield'),
  );
  const dates = [...new Set([Math.min(...days), Math.max(...days)])];
  return {
    type: 'table',
    id: 'trades',
    title: words.say('trades.title'),
    subtitle: onValue(brief, shown),
    columns: [
      { label: words.say('trades.action'), isText: true },
      ...(
        ['role.current', 'role.proposed', 'trades.amount', ...priced('trades.units' as const), 'trades.cost'] as const
      ).map((key) => ({ label: words.say(key) })),
    ],
    rows: [
      ...lines.map(({ name, now, target, trade, cost, units }) => ({
        label: name,
        cells: [
          { text: words.say('trades.side', { side: trade === 0 ? 'keep' : trade > 0 ? 'buy' : 'sell' }) },
          amount(now),
          amount(target),
          amount(trade, true),
          ...priced(words.cell(units, Number.isInteger(units) ? 'count' : 'ratio', { isSigned: true })),
          amount(cost),
        ],
      })),
      {
        label: words.say(cash.after <= -1 ? 'borrowed' : 'cash'),
        look: 'quiet',
        cells: [
          EMPTY,
          amount(cash.before),
          amount(cash.after),
          amount(cash.after - cash.before, true),
          ...priced(EMPTY),
          EMPTY,
        ],
      },
      {
        label: words.say('total'),
        look: 'total',
        cells: [EMPTY, amount(terms.value), amount(terms.value - costs), EMPTY, ...priced(EMPTY), amount(costs)],
      },
    ],
    footnotes: [
      sentences(
        words.say('trades.costs', { rate: words.rate(terms.costBps * BASIS_POINT) }),
        days.length > 0 && words.say('trades.priced', { date: dates.map(words.day).join(' – ') }),
        lines.some(({ isSkipped }) => isSkipped) &&
          words.say('trades.skipped', { sum: words.money(terms.minimumTrade ?? 0, basis.currency) }),
        cut > 0 && words.say('trades.cut', { sum: words.money(cut, basis.currency) }),
        factors.length > 0 && words.say('trades.untradable', { names: words.names(factors.map(({ name }) => name)) }),
      ),
    ],
  };
}
