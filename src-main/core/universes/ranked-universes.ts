import { parseIsoMonth, periodLabel, spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { UniverseComparison } from '../../contract/study/universe';
import { wholeWindow } from '../series/monthly';
import { isPresent, presentSpan } from '../stats/missing';
import { range } from '../stats/range';
import type { Fund, PeerGroup } from './peer-group';

/** A fund that has every month of the common period. */
export interface RankedFund extends Fund {
  returns: Float64Array;
  excess: Float64Array;
}

export interface RankedUniverse extends PeerGroup {
  ranked: RankedFund[];
  cashReturns: Float64Array;
  /** The benchmark over the common period; the mean of the ranked funds where none is set. */
  yardstick: Float64Array;
}

/** Universes over their common period. */
export interface RankedUniverses {
  settings: UniverseComparison;
  groups: RankedUniverse[];
  months: Month[];
}

export function lifeOf({ total: { start, values } }: Fund): [first: Month, last: Month] | null {
  const [first, last] = presentSpan(values);
  return first < 0 ? null : [start + first, start + last];
}

/** From the middle fund's first month to the middle fund's last, so that no one young or closed fund sets the period. */
function usualSpan({ funds, cash }: PeerGroup): [Month, Month] {
  const lives = funds.map(lifeOf).filter((life) => life !== null);
  const middle = (end: number, round: (place: number) => number): Month =>
    lives.map((life) => life[end]).sort((a, b) => a - b)[round((lives.length - 1) / 2)];
  const withCash = range(middle(0, Math.floor), middle(1, Math.ceil)).filter((month) => isPresent(cash(month)));
  return [withCash.at(0) ?? middle(0, Math.floor), withCash.at(-1) ?? middle(1, Math.ceil)];
}

function meanFund(funds: readonly RankedFund[]): Float64Array {
  const totals = new Float64Array(funds[0].returns.length);
  for (const { returns } of funds) for (let row = 0; row < totals.length; row++) totals[row] += returns[row];
  return totals.map((total) => total / funds.length);
}

function rankedUniverse(group: PeerGroup, months: Month[]): RankedUniverse {
  const refuse = (what: string, remedy: string): InputError =>
    new InputError(`Universe ${quoted(group.name)}: ${what} the whole period, ${spanLabel(months)}.`, remedy);
  const over = ({ total }: Fund): Float64Array | null => wholeWindow(total, months[months.length - 1], months.length);
  const cashReturns = Float64Array.from(months, group.cash);
  if (!cashReturns.every(isPresent))
    throw refuse('its cash rate does not cover', 'Change the period, or the cash rate.');
  // One block, since thousands of small arrays are slow to make and to free.
  const excesses = new Float64Array(group.funds.length * months.length);
  const ranked = group.funds.flatMap((fund, place): RankedFund[] => {
    const returns = over(fund);
    if (!returns) return [];
    const excess = excesses.subarray(place * months.length, (place + 1) * months.length);
    for (let row = 0; row < excess.length; row++) excess[row] = returns[row] - cashReturns[row];
    return [{ ...fund, returns, excess }];
  });
  if (ranked.length === 0) throw refuse('no fund has', 'Choose a shorter period.');
  const returns = group.benchmark ? over(group.benchmark) : meanFund(ranked);
  if (!returns) throw refuse('its benchmark does not cover', 'Change the period, or the benchmark.');
  return {
    ...group,
    ranked,
    cashReturns,
    yardstick: returns,
  };
}

export function rankUniverses(settings: UniverseComparison, groups: PeerGroup[]): RankedUniverses {
  const spans = groups.map(usualSpan);
  const first = settings.from ? parseIsoMonth(settings.from) : Math.max(...spans.map(([start]) => start));
  const last = settings.to ? parseIsoMonth(settings.to) : Math.min(...spans.map(([, end]) => end));
  if (first > last) {
    const covers = groups.map(({ name }, index) => `${quoted(name)} covers ${periodLabel(...spans[index])}`);
    throw new InputError(
      `There is no common period: ${covers.join('; ')}.`,
      'Choose universes whose histories overlap, or change the period.',
    );
  }
  const months = range(first, last);
  return { settings, months, groups: groups.map((group) => rankedUniverse(group, months)) };
}

export interface MarkedFund extends Fund {
  colour: number;
  group: RankedUniverse;
}

/** Their colours follow those of the universes. A name that two universes share is marked in the first. */
export function markedFunds({ settings, groups }: RankedUniverses): MarkedFund[] {
  return (settings.marked ?? []).flatMap((name, place) => {
    const found = groups.flatMap((group) =>
      group.funds.filter((fund) => fund.name === name).map((fund) => ({ ...fund, group })),
    );
    return found.slice(0, 1).map((fund) => ({ ...fund, colour: groups.length + place }));
  });
}
