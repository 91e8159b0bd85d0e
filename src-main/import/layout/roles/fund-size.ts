import { median } from '../../../core/stats/basics/quantile';
import { namesBenchmark } from '../../vocabulary/labels';
import type { Candidate } from './candidates';

const ROWS_JUDGED = 60;
const FEWEST_ROWS = 5;
const LEAST_UNITS = 1000;
export const LEAST_NET_ASSETS = 1e6;
/** Entry and exit charges put a fund's other prices at most this far from its NAV. */
const WIDEST_CHARGE = 0.08;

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
  const prices = positive.filter(
    ({ level, isConstant }) => !isConstant && sizes.some((size) => size.level >= level * LEAST_UNITS),
  );
  const ofProduct = prices.filter((price) =>
    positive.some(
      (units) =>
        units.level > Math.max(price.level, LEAST_UNITS) &&
        sizes.some((assets) => assets !== units && isProduct(assets, price, units)),
    ),
  );
  if (ofProduct.length > 0) return ofProduct.length === 1 ? ofProduct[0] : undefined;
  const isOneFund = prices.length > 1 && sizes.length === 1 && prices.every((each) => isWithCharge(each, prices[0]));
  // What a trust holds grows with its units, so its net assets over that move just as its price does.
  const follows = (price: Candidate, assets: Candidate, held: Candidate): boolean =>
    steadyRatio(
      (row) => (price.values[row] * held.values[row]) / assets.values[row],
      price,
      roundingOf(assets, price, held) + 0.001,
    ) > 0;
  const isTrust =
    prices.length === 1 &&
    sizes.some((assets) =>
      sizes.some((held) => held !== assets && !held.isConstant && follows(prices[0], assets, held)),
    );
  return isOneFund || isTrust ? prices[0] : undefined;
}
