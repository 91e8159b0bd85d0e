import { monthLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { Account } from '../../contract/exhibits/view';
import { sum } from '../../core/stats/moments';
import { BASIS_POINT } from '../../core/strategies/accounting/backtest';
import type { StrategyResult } from '../../core/study/strategy-result';
import { formatValue } from '../../display/format';
import { notes, row, table } from '../building/exhibits';
import { labelOf } from './comparison';
import { holdingsIn } from './positions';

const WITH_THOUSANDS = /^-?\d{1,3}(?:(,\d{3})+(\.\d+)?)$/;

function amountOf(text: string): number {
  const plain = text.replace('−', '-').replace(/[' \u00a0]/g, '');
  if (WITH_THOUSANDS.test(plain)) return Number(plain.replaceAll(',', ''));
  // "1.500" and "1,5" mean different amounts in different countries.
  return /^-?\d+(\.\d{1,2}|\.\d{4,})?$/.test(plain) ? Number(plain) : NaN;
}

/** A line for each holding: its name, a tab or a semicolon, and its value. A name's lines add up. */
export function parseHoldings(text: string): Map<string, number> {
  const holdings = new Map<string, number>();
  text.split(/\r?\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    const [name, amount = '', ...more] = line.split(/[\t;]/).map((cell) => cell.trim());
    const value = amountOf(amount);
    if (!name || more.some(Boolean) || Number.isNaN(value))
      throw new InputError(
        `Line ${index + 1} of the holdings cannot be read: ${quoted(line)}.`,
        'Write a name, a tab or a semicolon, and a value such as 125000.50.',
      );
    holdings.set(name, (holdings.get(name) ?? 0) + value);
  });
  return holdings;
}

/** The trades that take an account to the strategy's next position. What is not listed is cash. */
export function tradeExhibits(result: StrategyResult, account: Account): Exhibit[] {
  const { strategy, next } = result;
  const costBps = account.costBps ?? (('costBps' in strategy && strategy.costBps) || 0);
  const held = parseHoldings(account.holdings);
  const wanted = new Map(holdingsIn(result, next.month).map(({ name, weight }) => [name, weight * account.value]));
  const lines = [...new Set([...wanted.keys(), ...held.keys()])]
    .map((name) => ({ name, now: held.get(name) ?? 0, target: wanted.get(name) ?? 0 }))
    .map((line) => ({
      ...line,
      trade: line.target - line.now,
      cost: Math.abs(line.target - line.now) * costBps * BASIS_POINT,
    }))
    .sort((a, b) => a.trade - b.trade);
  const total = (key: 'now' | 'target' | 'trade' | 'cost'): number => sum(lines.map((line) => line[key]));
  const action = (trade: number): string => (Math.abs(trade) < 0.5 ? 'Keep' : trade > 0 ? 'Buy' : 'Sell');
  const known = new Set(result.months.slice(-12).flatMap((month) => holdingsIn(result, month).map(({ name }) => name)));
  const strangers = [...held.keys()].filter((name) => !wanted.has(name) && !known.has(name)).map(quoted);
  return [
    ...notes(
      'strangers',
      'Check these names',
      'warning',
      strangers.length > 0
        ? [
            `The strategy has not held ${listed(strangers)} in the last year, so the list sells all of it. Leave cash out of the holdings.`,
          ]
        : [],
    ),
    table(
      [
        'trades',
        `Trades for ${monthLabel(next.month)}: ${labelOf(result)}`,
        `A portfolio worth ${formatValue(account.value, 'count')}, with costs of ${costBps} bps`,
      ],
      ['Action', ['Now', 'count'], ['Target', 'count'], ['Weight', 'percent'], ['Trade', 'count'], ['Cost', 'ratio']],
      [
        ...lines.map(({ name, now, target, trade, cost }) =>
          row(name, [action(trade), now, target, target / account.value, trade, cost]),
        ),
        row('Cash, and total cost', [
          '',
          account.value - total('now'),
          account.value - total('target'),
          1 - total('target') / account.value,
          -total('trade'),
          total('cost'),
        ]),
      ],
      'Costs are estimates, and are to be paid from cash on top.',
    ),
  ];
}
