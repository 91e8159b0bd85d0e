import type { Exact } from '../../contract/accounts/exact';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { RunningBalances } from './balances';
import { amountOn, type Books, type DailyBooks } from './daily-books';
import type { Market } from './market';
import { priceSource } from './unit-prices';

export interface Position {
  instrument: string;
  units: Exact;
  /** As it is quoted: in `priceCurrency`, or in hundredths of it where `priceUnit` is 0.01. */
  price: number;
  priceCurrency: string;
  priceUnit: number;
  pricedBy: ReturnType<typeof priceSource>;
  /** Both are in the account's currency. */
  value: number;
  cost: number;
}

export interface CashPosition {
  currency: string;
  amount: Exact;
  /** In the account's currency. */
  value: number;
}

/** What was held at the end of a day that the daily books have. */
export function positionsOn(
  { rows }: Books,
  daily: DailyBooks,
  market: Market,
  day: Day,
): { positions: Position[]; cash: CashPosition[] } {
  const { units, cash } = new RunningBalances(rows).at(isoDay(day));
  const place = day - daily.start;
  return {
    positions: daily.holdings.flatMap(({ instrument, pricing, price, value, cost }) => {
      const held = units.get(instrument);
      if (!held || !pricing) return [];
      const priceUnit = pricing.quotes ? pricing.unit : (market.priceUnit(instrument) ?? 1);
      return {
        instrument,
        units: held,
        price: price[place] / priceUnit,
        priceCurrency: pricing.currency,
        priceUnit,
        pricedBy: priceSource(pricing, day),
        value: value[place],
        cost: amountOn(cost, day),
      };
    }),
    cash: Array.from(cash, ([currency, amount]) => ({
      currency,
      amount,
      value: amount === '0' ? 0 : Number(amount) * market.rates(currency, daily.currency).on(day),
    })),
  };
}
