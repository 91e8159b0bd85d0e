import { GAIN_LINES, type Bridge } from '../../contract/accounts/figures';
import { sum } from '../stats/basics/moments';

/** Half away from zero, as figures are printed. */
export function wholeAmount(amount: number): number {
  return Math.sign(amount) * Math.round(Math.abs(amount)) + 0;
}

/** Whole amounts that add up to `total`. Those that rounding moved most take up the difference, and a zero stays zero. */
export function roundedTo(total: number, amounts: readonly number[]): number[] {
  const rounded = amounts.map(wholeAmount);
  const lacking = total - sum(rounded);
  const step = Math.sign(lacking);
  const order = [...amounts.keys()]
    .filter((place) => Math.abs(amounts[place]) >= 0.005)
    .sort((a, b) => step * (amounts[b] - rounded[b] - (amounts[a] - rounded[a])));
  for (let turn = 0; turn < Math.abs(lacking) && order.length > 0; turn++) rounded[order[turn % order.length]] += step;
  return rounded;
}

export type RoundedBridge = Bridge & { gain: number };

/**
 * Rounds to whole amounts that still add up. Values and payments are rounded as everywhere else, provided that a gain
 * can absorb the difference.
 */
export function roundedBridge(bridge: Bridge): RoundedBridge {
  const [opening, closing] = [bridge.opening, bridge.closing].map(wholeAmount);
  const flows = [bridge.paidIn, bridge.paidOut];
  const gains = roundedTo(
    closing - opening - sum(flows.map(wholeAmount)),
    GAIN_LINES.map((line) => bridge[line]),
  );
  const [paidIn, paidOut] = roundedTo(closing - opening - sum(gains), flows);
  const lines = Object.fromEntries(GAIN_LINES.map((line, place) => [line, gains[place]]));
  return { ...bridge, ...lines, opening, paidIn, paidOut, closing, gain: sum(gains) };
}
