import { exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { Break, BreakCause } from '../../contract/accounts/figures';
import type { StatedPositions } from '../../contract/accounts/read-books';
import type { Transaction } from '../../contract/accounts/transaction';
import { parseIsoDay } from '../../contract/basics/calendar';
import { isByHand } from './bookings';
import { RunningBalances, unitsMoved, type Balances } from './balances';

/** A custodian may list a trade only once it has settled. */
const SETTLING_DAYS = 5;
const USUAL_SPLITS = [1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100];
/** Cash is stated to the cent, where a broker's own rows may have more places. */
const HALF_A_CENT = 0.005;

type Difference = Pick<Break, 'instrument' | 'currency' | 'booked' | 'stated'>;

type OpenBreak = Difference & Pick<Break, 'since' | 'agreedOn'>;

export function breakKey({ instrument, currency }: Pick<Break, 'instrument' | 'currency'>): string {
  return instrument === null ? `cash ${currency}` : `units ${instrument}`;
}

/** The figure in the books minus the custodian's figure. */
export function excessOf({ booked, stated }: Pick<Break, 'booked' | 'stated'>): Exact {
  return exactSum([booked, negated(stated)]);
}

function differences({ units, cash }: Balances, positions: StatedPositions): Difference[] {
  const lots = Map.groupBy(positions.holdings, ({ instrument }) => instrument);
  const inUnits = [...new Set([...units.keys(), ...lots.keys()])].map((instrument) => ({
    instrument,
    booked: units.get(instrument) ?? '0',
    stated: exactSum(lots.get(instrument)?.map((lot) => lot.units) ?? []),
  }));
  const stated = positions.cash;
  const inCash = (stated ? [...new Set([...cash.keys(), ...Object.keys(stated)])] : []).map((currency) => ({
    instrument: null,
    currency,
    booked: cash.get(currency) ?? '0',
    stated: stated?.[currency] ?? '0',
  }));
  return [
    ...inUnits.filter((each) => excessOf(each) !== '0'),
    ...inCash.filter((each) => Math.abs(Number(excessOf(each))) >= HALF_A_CENT),
  ];
}

function splitRatio({ booked, stated }: Difference): number | undefined {
  const [before, after] = [Number(booked), Number(stated)];
  if (!(before > 0 && after > 0)) return undefined;
  // A fraction of a share is paid out in cash.
  const fits = (ratio: number): boolean =>
    after === Math.floor(before * ratio) || Math.abs(after / before / ratio - 1) < 1e-9;
  return USUAL_SPLITS.flatMap((ratio) => [ratio, 1 / ratio]).find(fits);
}

function likelyCause(
  found: OpenBreak,
  others: readonly OpenBreak[],
  rows: readonly Transaction[],
  date: string,
): BreakCause {
  const excess = excessOf(found);
  const moved = (row: Transaction): Exact | undefined =>
    found.instrument === null
      ? row.currency === found.currency && row.amount !== '0'
        ? row.amount
        : undefined
      : row.instrument === found.instrument
        ? unitsMoved(row)
        : undefined;
  const own = rows.filter(moved);
  const nearby = own.find(
    (row) =>
      Math.abs(parseIsoDay(row.date) - parseIsoDay(date)) <= SETTLING_DAYS &&
      moved(row) === (row.date > date ? negated(excess) : excess),
  );
  const suspects = own.filter(
    (row) => row.date <= found.since && row.date > (found.agreedOn ?? '') && moved(row) === excess,
  );
  // A row that was typed in to mend a break becomes a duplicate once the custodian's own row arrives, whatever their
  // dates.
  const twin =
    (suspects.length > 1 ? suspects.find(isByHand) : undefined) ??
    suspects.find((row, place) => suspects[place + 1]?.date === row.date);
  if (twin) return { is: 'booked-twice', date: twin.date };
  if (nearby) return { is: 'timing', date: nearby.date };
  const opposite = others.filter((each) => excessOf(each).startsWith('-') !== excess.startsWith('-'));
  if (found.instrument === null) {
    const isTrade = opposite.some(
      (each) => each.instrument && likelyCause(each, others, rows, date).is === 'missing-trade',
    );
    const isOpening = found.agreedOn === null && !own.some(({ type }) => type === 'deposit');
    return {
      is: isOpening ? 'missing-opening' : isTrade ? 'missing-trade' : 'missing-row',
    };
  }
  const renamed = opposite.find((each) => each.instrument !== null && excessOf(each) === negated(excess));
  if (renamed?.instrument) return { is: 'other-code', instrument: renamed.instrument };
  const [ratio, inCash] = [splitRatio(found), opposite.filter((each) => each.instrument === null)];
  // A split moves no cash, so where cash differs by about what the units last traded for, a trade is likelier.
  const last = own.findLast(({ type }) => type === 'buy' || type === 'sell');
  const worth = Math.abs((Number(excess) * Number(last?.amount)) / Number(last?.units));
  const isPaidFor = inCash.some((each) => Math.abs(Number(excessOf(each))) > worth / 2);
  if (ratio && !isPaidFor) return { is: 'split', ratio };
  if (inCash.length > 0) return { is: 'missing-trade' };
  return { is: found.agreedOn === null && Number(found.booked) <= 0 ? 'missing-opening' : 'missing-row' };
}

/** The breaks on the last of the custodian's dates. Rows are in booking order, and positions in order of their dates. */
export function breaksOf(rows: readonly Transaction[], positions: readonly StatedPositions[]): Break[] {
  const running = new RunningBalances(rows);
  let open = new Map<string, OpenBreak>();
  positions.forEach((stated, place) => {
    const found = differences(running.at(stated.date), stated).map((each) => {
      const { since = stated.date, agreedOn = positions[place - 1]?.date ?? null } = open.get(breakKey(each)) ?? {};
      return { ...each, since, agreedOn };
    });
    // A file without cash lines cannot settle a break in cash, so that break stays open.
    const unchecked = stated.cash ? [] : [...open.values()].filter(({ instrument }) => instrument === null);
    open = new Map([...found, ...unchecked].map((each) => [breakKey(each), each]));
  });
  const all = [...open.values()];
  return all.map((each) => {
    const date = positions.findLast(({ cash }) => cash || each.instrument !== null)?.date ?? each.since;
    return { ...each, date, cause: likelyCause(each, all, rows, date) };
  });
}
