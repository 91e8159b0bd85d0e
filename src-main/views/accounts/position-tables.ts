import { isoDay, type Day } from '../../contract/basics/calendar';
import type { TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { RunningBalances } from '../../core/accounts/balances';
import { dailyBooks } from '../../core/accounts/daily-books';
import {
  bridgeOf,
  contributionsIn,
  dailyReturns,
  latestOpenStretch,
  linked,
  valueOn,
} from '../../core/accounts/performance';
import { positionsOn, type Position } from '../../core/accounts/positions';
import { roundedBridge, roundedTo, wholeAmount } from '../../core/portfolios/rounding';
import { groupingFact } from '../../core/portfolios/facts';
import { sum } from '../../core/stats/basics/moments';
import { dayLabel, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import type { ShownAccount } from './shown-account';
import type { Valued } from './valued';
import { exactLabel, moneyOver } from './wording';

const MARKS = { close: '', stated: '*', trade: '†' };

/** The facts that are known of anything that it has held. */
export function factsKnown({ daily, market }: Valued): string[] {
  return [...new Set(daily.holdings.flatMap(({ instrument }) => Object.keys(market.describe(instrument).facts)))];
}

/** The fact that it is set to be grouped by, or else the one most like an asset class. */
export function groupingOf(shown: ShownAccount): string | undefined {
  return groupingFact({ fields: factsKnown(shown) }, shown.groupBy);
}

function priceLabel({ instrument, price, priceCurrency, priceUnit, pricedBy }: Position, { market }: Valued): string {
  const figure = exactLabel(price, 2, 4);
  if (priceUnit === 0.01 && market.quotes(instrument)?.currency === 'GBX')
    return `${MARKS[pricedBy.source]}GBX ${figure}`;
  // Where the closes do not say, a hundredth may be a penny as well as a percent of par, and either way the price is for 100 units.
  const unit = priceUnit === 1 ? '' : ` /${exactLabel(1 / priceUnit)}`;
  return `${MARKS[pricedBy.source]}${priceCurrency} ${figure}${unit}`;
}

/** By class, the largest first and cash last. A class's row has the look `total`, and leads its positions. */
export function positionsTable(shown: ShownAccount, day = shown.period.to): TableExhibit {
  const { books, daily, market } = shown;
  const [held, field, whole] = [positionsOn(books, daily, market, day), groupingOf(shown), valueOn(daily, day)];
  const cash = held.cash.filter(({ amount }) => amount !== '0');
  const values = roundedTo(
    wholeAmount(whole),
    [...held.positions, ...cash].map(({ value }) => value),
  );
  const lines = held.positions
    .map((position, place) => ({
      position,
      value: values[place],
      cost: wholeAmount(position.cost),
      ...market.describe(position.instrument),
    }))
    .sort((a, b) => b.value - a.value);
  const weightOf = (value: number): number => (whole > 0 ? value / whole : NaN);
  const figures = (own: typeof lines, more: readonly { value: number }[] = [], rounded = 0): (number | string)[] => {
    const [value, cost] = [sum(own.map((each) => each.value)), sum(own.map((each) => each.cost))];
    const [exactValue, exactCost] = (['value', 'cost'] as const).map((key) =>
      sum(own.map(({ position }) => position[key])),
    );
    const gains =
      own.length > 0 ? [cost, value - cost, exactCost > 0 ? exactValue / exactCost - 1 : NaN] : ['', '', ''];
    return [value + rounded, weightOf(exactValue + sum(more.map((each) => each.value))), ...gains];
  };
  const leading = (label: string, own: (number | string)[]): TableRow => ({
    ...row(label, ['', '', ...own]),
    look: 'total',
  });
  const classes = [...Map.groupBy(lines, ({ facts }) => (field && facts[field]) || '')].sort(
    ([a, ofA], [b, ofB]) =>
      Number(a === '') - Number(b === '') || sum(ofB.map(({ value }) => value)) - sum(ofA.map(({ value }) => value)),
  );
  const hasClasses = classes.some(([name]) => name !== '');
  const cashValues = values.slice(lines.length);
  const rows = [
    ...classes.flatMap(([name, own]) => [
      ...(hasClasses ? [leading(name || say('notStated'), figures(own))] : []),
      ...own.map((line) => ({
        ...row(line.name, [exactLabel(line.position.units), priceLabel(line.position, shown), ...figures([line])]),
        exact: [Number(line.position.units), line.position.price],
      })),
    ]),
    ...(hasClasses && cash.length > 0 ? [leading(say('cash'), figures([], cash, sum(cashValues)))] : []),
    ...cash.map((each, place) => ({
      ...row(say('books.cashIn', { currency: each.currency }), [
        exactLabel(each.amount, 2, 2),
        '',
        ...figures([], [each], cashValues[place]),
      ]),
      exact: [Number(each.amount)],
    })),
  ];
  const isPricedBy = (source: string): boolean => held.positions.some(({ pricedBy }) => pricedBy.source === source);
  return {
    ...table(
      ['account-positions', say('books.positions'), say('books.at', { currency: daily.currency, date: dayLabel(day) })],
      [
        [say('trades.units'), 'number'],
        [say('books.price'), 'number'],
        [say('books.value'), 'count'],
        [say('weight'), 'percent'],
        [say('books.cost'), 'count'],
        { label: say('books.gain'), unit: 'count', isSigned: true },
        { label: say('books.gainShare'), unit: 'percent', isSigned: true },
      ],
      rows,
      isPricedBy('stated') ? say('books.statedPrice') : '',
      isPricedBy('trade') ? say('books.tradePrice') : '',
      lines.length > 0 ? say('books.costIs') : '',
    ),
    total: row(say('total'), ['', '', ...figures(lines, cash, sum(cashValues))]),
  };
}

/** The largest contribution first, then cash and the account's own charges, which have the look `quiet`. */
export function contributionTable(shown: ShownAccount, period = shown.period): TableExhibit {
  const { daily, returns, market } = shown;
  const { holdings, cash, costs } = contributionsIn(daily, returns, period);
  const { gain } = roundedBridge(bridgeOf(daily, period));
  const others = [
    { name: say('cash'), ...cash },
    { name: say('books.accountCharges'), ...costs },
  ].filter((each) => Math.abs(each.gain) >= 0.005);
  const all = [
    ...holdings
      .map((each) => ({ name: market.describe(each.instrument).name, ...each }))
      .sort((a, b) => b.contribution - a.contribution),
    ...others,
  ];
  const gains = roundedTo(
    gain,
    all.map((each) => each.gain),
  );
  return {
    ...table(
      ['account-contribution', say('books.contributions'), moneyOver(shown, period)],
      [
        { label: say('books.contribution'), unit: 'percent', decimals: 2, isSigned: true },
        { label: say('account.gain'), unit: 'count', isSigned: true },
      ],
      all.map(({ name, contribution }, place) => ({
        ...row(name, [contribution, gains[place]]),
        ...(place >= holdings.length && { look: 'quiet' as const }),
      })),
      say('books.contributionIs'),
    ),
    total: row(say('total'), [linked(daily, returns, period), gain]),
  };
}

/** A household's accounts, each in the household's currency. */
export function accountsTable(shown: ShownAccount, period = shown.period): TableExhibit {
  const { daily, returns, market } = shown;
  const each = shown.accounts.map((account) => {
    const own = dailyBooks({ ...account, currency: daily.currency }, market, period.to);
    const ownReturns = dailyReturns(own);
    const from = Math.max(period.from, latestOpenStretch(own, ownReturns, period.to)?.from ?? -Infinity);
    const name = from > period.from ? say('books.from', { name: account.name, date: dayLabel(from) }) : account.name;
    return { name, value: valueOn(own, period.to), timeWeighted: linked(own, ownReturns, { from, to: period.to }) };
  });
  const whole = valueOn(daily, period.to);
  const values = each.map(({ value }) => value);
  // Money on its way from one account to another is in neither, and still in the household.
  const inTransit = Math.abs(whole - sum(values)) < 0.5 ? [] : [whole - sum(values)];
  const rounded = roundedTo(wholeAmount(whole), [...values, ...inTransit]);
  return {
    ...table(
      ['account-members', say('books.accounts'), moneyOver(shown, period)],
      [
        [say('books.value'), 'count'],
        [say('weight'), 'percent'],
        [say('books.timeWeighted'), 'percent'],
      ],
      [
        ...each.map(({ name, value, timeWeighted }, place) => row(name, [rounded[place], value / whole, timeWeighted])),
        ...inTransit.map((value) => row(say('books.inTransit'), [rounded.at(-1), value / whole, ''])),
      ],
      say('books.asOne'),
    ),
    total: row(say('total'), [wholeAmount(whole), whole / whole, linked(daily, returns, period)]),
  };
}

/** What can be said of books that cannot be valued. It is for the screen alone. */
export function balancesTable({ accounts, market }: Pick<Valued, 'accounts' | 'market'>, day: Day): TableExhibit {
  const rows = accounts.flatMap(({ name, rows: own }): TableRow[] => {
    const { units, cash } = new RunningBalances(own).at(isoDay(day));
    return [
      ...(accounts.length > 1 ? [{ ...row(name, ['']), look: 'total' as const }] : []),
      ...Array.from(units, ([code, held]) => row(market.describe(code).name, [exactLabel(held)])),
      ...Array.from(cash, ([currency, amount]) => row(say('books.cashIn', { currency }), [exactLabel(amount, 2)])),
    ];
  });
  return table(['account-balances', 'Units and cash', `At ${dayLabel(day)}`], [['Held', 'number']], rows);
}
