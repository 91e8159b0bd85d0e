import Big from 'big.js';
import { exact, type Exact } from '../../contract/accounts/exact';
import type { Transaction } from '../../contract/accounts/transaction';

type Trade = Omit<Transaction, 'date' | 'currency'>;

const PRICE_DECIMALS = 8;
/** A quoted price is rounded, and so is the amount. */
const ROUNDING = { share: 0.0005, money: 0.011 };
/** A bond's amount can hold this share of accrued interest. */
const MOST_ACCRUED = 0.12;
const PRICES_OF_BONDS = { least: 20, most: 200 };

/** What a trade's units cost or fetched, before its fee and tax. */
export function grossOf({ type, amount, fee, tax }: Trade): Big {
  const beforeCosts = new Big(amount).plus(fee ?? 0).plus(tax ?? 0);
  return type === 'buy' ? beforeCosts.neg() : beforeCosts;
}

function priceFrom(gross: Big, units: Exact): Exact {
  return exact(gross.div(units).abs().round(PRICE_DECIMALS));
}

export function isNear(worth: number, gross: number): boolean {
  return Math.abs(worth - gross) <= Math.abs(gross) * ROUNDING.share + ROUNDING.money;
}

function isPercentOfPar(units: number, price: number, gross: number): boolean {
  const beyond = gross / ((units * price) / 100) - 1;
  const isLikeABond = units % 100 === 0 && price > PRICES_OF_BONDS.least && price < PRICES_OF_BONDS.most;
  return isLikeABond && beyond > -ROUNDING.share && beyond < MOST_ACCRUED;
}

/** A trade's amount holds more than its row accounts for, as when a column of fees is not mapped. */
export function isUnexplained({ type, units, price, amount, fee, tax }: Trade): boolean {
  if ((type !== 'buy' && type !== 'sell') || price === undefined) return false;
  const worth = Number(units) * Number(price);
  const gross = Math.abs(Number(amount) + Number(fee ?? 0) + Number(tax ?? 0));
  return !isNear(worth, gross) && !isNear(worth / 100, gross) && !isPercentOfPar(Number(units), Number(price), gross);
}

/**
 * A trade's price in the currency of its amount. The stated one is kept where it explains the amount, as a bond's does in
 * percent of par. An option's is for one share of the hundred in a contract, and becomes the contract's.
 */
export function tradePrice(trade: Trade, origin: 'own' | 'foreign' | 'either', accrued?: Exact): Exact | undefined {
  const { price, units } = trade;
  if (units === undefined || units === '0') return price;
  const sign = trade.type === 'buy' ? -1 : 1;
  const gross =
    sign * (Number(trade.amount) + Number(trade.fee ?? 0) + Number(trade.tax ?? 0)) - Math.abs(Number(accrued ?? 0));
  const worth = Number(units) * Number(price);
  if (price !== undefined && origin !== 'foreign') {
    if (worth !== 0 && isNear(worth * 100, gross) && !isNear(worth, gross)) return exact(new Big(price).times(100));
    if (origin === 'own' || isNear(worth, gross) || isPercentOfPar(Number(units), Number(price), gross)) return price;
  }
  return priceFrom(grossOf(trade).minus(new Big(accrued ?? 0).abs()), units);
}
