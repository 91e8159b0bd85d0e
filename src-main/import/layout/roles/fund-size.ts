import { median } from '../../../core/stats/basics/quantile';
import { namesBenchmark } from '../../vocabulary/labels';
import type { Candidate } from './candidates';

const ROWS_JUDGED = 60;
const FEWEST_ROWS = 5;
const LEAST_UNITS = 1000;
const LEAST_NET_ASSETS = 1e6;
/** Entry and exit charges put a fund's other prices at most this far from its NAV. */
const WIDEST_CHARGE = 0.08;
/** A price has three digits or more. A count with fewer would fit any product, within its rounding. */
const LEAST_TICKS = 90;
const A_MONTHS_FEES = 0.001;

/** The ratio that holds on nearly every row, to within `tolerance`; NaN if none does. */
function steadyRatio(ratioAt: (row: number) => number, { values }: Candidate, tolerance: number): number {
  const ratios = Array.from(values.subarray(0, ROWS_JUDGED), (_, row) => ratioAt(row)).filter(Number.isFinite);
  const usual = median(ratios);
  const steady = ratios.filter((ratio) => Math.abs(ratio / usual - 1) <= tolerance);
  return ratios.length >= FEWEST_ROWS && steady.length >= ratios.length * 0.9 ? usual : NaN;
}

function roundingOf(...columns: Candidate[]): number {
  return columns.reduce((total, { tick, level }) => total + tick / level, 1e-5);
}

export function isSizeOf(price: Candidate, { level }: Candidate): boolean {
  const mayBePrice = price.isPriceLike && (price.field !== undefined || price.level > price.tick * LEAST_TICKS);
  return mayBePrice && level >= Math.max(LEAST_NET_ASSETS, price.level * LEAST_UNITS);
}

/** Net assets are price times units, perhaps in thousands or millions. */
function isProduct(assets: Candidate, price: Candidate, units: Candidate): boolean {
  const ratioAt = (row: number): number => (price.values[row] * units.values[row]) / assets.values[row];
  const ratio = steadyRatio(ratioAt, price, roundingOf(assets, price, units));
  return [1, 1e3, 1e6].some((scale) => Math.abs(ratio / scale - 1) < 0.001);
}

/** The same price with an entry or exit charge keeps in one proportion to it. */
export function isWithCharge(other: Candidate, price: Candidate): boolean {
  const ratio = steadyRatio((row) => other.values[row] / price.values[row], price, roundingOf(other, price));
  return Math.abs(ratio - 1) <= WIDEST_CHARGE;
}

/** The price, in one fund's table whose headings are not known but whose numbers show its size. */
export function priceBesideSize(candidates: readonly Candidate[]): Candidate | undefined {
  const positive = candidates.filter(({ isPriceLike, label }) => isPriceLike && !namesBenchmark(label));
  const sizes = positive.filter(({ level }) => level >= LEAST_NET_ASSETS);
  const prices = positive.filter((price) => !price.isConstant && sizes.some((size) => isSizeOf(price, size)));
  const ofProduct = prices.filter((price) =>
    positive.some(
      (units) =>
        units.level > Math.max(price.level, LEAST_UNITS) &&
        sizes.some((assets) => assets !== units && isProduct(assets, price, units)),
    ),
  );
  if (ofProduct.length > 0) return ofProduct.length === 1 ? ofProduct[0] : undefined;
  const isOneFund = prices.length > 1 && sizes.length === 1 && prices.every((each) => isWithCharge(each, prices[0]));
  if (isOneFund) return prices[0];
  // What a trust holds grows with its units, in steps, so its net assets divided by its holdings move just as its price
  // does.
  const holdings = positive.filter((each) => !each.isConstant && (each.isStepwise || sizes.includes(each)));
  const follows = (price: Candidate, assets: Candidate, held: Candidate): boolean => {
    const ratioAt = (row: number): number => (price.values[row] * held.values[row]) / assets.values[row];
    return held !== assets && steadyRatio(ratioAt, price, roundingOf(assets, price, held) + A_MONTHS_FEES) > 0;
  };
  const ofTrust = prices.filter(
    (price) =>
      !holdings.includes(price) && sizes.some((assets) => holdings.some((held) => follows(price, assets, held))),
  );
  return ofTrust.length === 1 ? ofTrust[0] : undefined;
}

/** Among a few columns that are all headed as prices and keep in one proportion, the one without a charge. */
export function priceAmongCharges(candidates: readonly Candidate[]): Candidate | undefined {
  const prices = candidates.toSorted((a, b) => a.level - b.level);
  const middle = prices.at((prices.length - 1) >> 1);
  // A share class has its own fee, but that takes months to show, so its heading must tell it apart.
  const isCharged = (each: Candidate): boolean =>
    middle !== undefined && /^\S*(price|preis|pris|kurs|koers|wert)$/i.test(each.label) && isWithCharge(each, middle);
  return prices.length >= 2 && prices.length <= 3 && prices.every(isCharged) ? middle : undefined;
}
