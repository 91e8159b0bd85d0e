import type { Day } from '../../contract/basics/calendar';
import type { Statement, StatementEntry, Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';

const DAYS_PER_YEAR = 365;
const FIRST_UNIT_PRICE = 100;
/** The search for a money-weighted return spans growth from e⁻³⁰ to e³⁰ over the period. */
const WIDEST_LOG_GROWTH = 30;
const SEARCH_STEP = 0.02;
const HALVINGS = 60;

/** From the entry that has the opening value to the one that has the closing value. The first one's flow is already in its value. */
type Stretch = readonly StatementEntry[];

/** Each flow with the share of the stretch for which it was invested. */
function weightedFlows(stretch: Stretch): { flow: number; weight: number }[] {
  const [start, end] = [stretch[0].day, stretch[stretch.length - 1].day];
  return stretch.slice(1).flatMap(({ day, flow }) => (flow === 0 ? [] : { flow, weight: (end - day) / (end - start) }));
}

function endValues(stretch: Stretch): [opening: number, closing: number] {
  return [stretch[0].value ?? NaN, stretch[stretch.length - 1].value ?? NaN];
}

/** The part of a stretch in which the account had money: from the flow that opens it, to the flow that empties it. */
function whileFunded(stretch: Stretch): Stretch {
  const [opening, closing] = endValues(stretch);
  const flows = stretch.slice(1).filter(({ flow }) => flow !== 0);
  const first = opening === 0 && flows.at(0)?.flow ? flows.shift() : undefined;
  const last = closing === 0 && (flows.at(-1)?.flow ?? 0) < 0 ? flows.pop() : undefined;
  return [
    first ? { ...first, value: first.flow } : stretch[0],
    ...flows,
    last ? { day: last.day, value: -last.flow, flow: 0 } : { ...stretch[stretch.length - 1], flow: 0 },
  ];
}

/** The gain over the average capital. NaN where there was no capital. */
export function modifiedDietz(whole: Stretch): number {
  const stretch = whileFunded(whole);
  const [opening, closing] = endValues(stretch);
  // Money that arrives on the last day has not been invested yet, so there is no return at all, as opposed to a return
  // of zero.
  if (opening === closing && stretch[0].day === stretch[stretch.length - 1].day) return NaN;
  const flows = weightedFlows(stretch);
  const capital = opening + sum(flows.map(({ flow, weight }) => flow * weight));
  return capital > 0 ? (closing - opening - sum(flows.map(({ flow }) => flow))) / capital : NaN;
}

/** The return up to each value after the first, from the value before. */
export function returnsBetweenValues(entries: readonly StatementEntry[]): { day: Day; value: number }[] {
  const valued = [...entries.keys()].filter((index) => entries[index].value !== null);
  return valued.slice(1).map((end, index) => ({
    day: entries[end].day,
    value: entries[end].earned ?? modifiedDietz(entries.slice(valued[index], end + 1)),
  }));
}

/** A price for each entry that has a value, which moves by the returns alone. It stands still while the account is empty. */
export function unitPrices(entries: readonly StatementEntry[]): number[] {
  let price = FIRST_UNIT_PRICE;
  return [price, ...returnsBetweenValues(entries).map(({ value }) => (price *= 1 + (value || 0)))];
}

/**
 * The one rate of growth, over the whole stretch, at which the opening value and the flows come to the closing value.
 * Where several rates do, it is the one nearest to no growth; where none does, NaN.
 */
export function moneyWeightedGrowth(stretch: Stretch): number {
  const [opening, closing] = endValues(stretch);
  const flows = [{ flow: opening, weight: 1 }, ...weightedFlows(stretch)];
  if (!flows.some(({ flow, weight }) => flow * weight > 0)) return NaN;
  const isOver = (logGrowth: number): boolean =>
    sum(flows.map(({ flow, weight }) => flow * Math.exp(logGrowth * weight))) > closing;
  const isOverAtZero = isOver(0);
  for (let reach = SEARCH_STEP; reach < WIDEST_LOG_GROWTH; reach += Math.max(SEARCH_STEP, reach / 20)) {
    let far = [reach, -reach].find((logGrowth) => isOver(logGrowth) !== isOverAtZero);
    if (far === undefined) continue;
    let near = 0;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle: number = (near + far) / 2;
      if (isOver(middle) === isOverAtZero) near = middle;
      else far = middle;
    }
    return Math.exp(near);
  }
  return NaN;
}

/** An account's values and flows on their own days. */
export function entriesOf({ dates }: Table, { values, flows, entries }: Statement): StatementEntry[] {
  if (entries) return entries;
  return Array.from(dates, (day, row) => ({
    day,
    value: isPresent(values[row]) ? values[row] : null,
    flow: flows[row] || 0,
  })).filter(({ value, flow }) => value !== null || flow !== 0);
}

/**
 * How much a newer statement changes the flow that is stored for its first day. It may list no flow there, or give its
 * opening balance, or the total since the previous value.
 */
export function openingFlowChange(old: readonly StatementEntry[], { day, value, flow }: StatementEntry): number {
  const place = old.findIndex((entry) => entry.day === day);
  if (place < 0 || flow === 0 || flow === value) return 0;
  const since = old.slice(old.findLastIndex((entry) => entry.day < day && entry.value !== null) + 1, place + 1);
  return Math.abs(flow - sum(since.map((entry) => entry.flow))) < 1 ? 0 : flow - old[place].flow;
}

/**
 * A newer statement replaces the days that it covers. The flow on its first day is kept, unless the statement corrects
 * it.
 */
export function joinedEntries(old: readonly StatementEntry[], newer: readonly StatementEntry[]): StatementEntry[] {
  if (newer.length === 0) return [...old];
  const [first, last] = [newer[0], newer[newer.length - 1]];
  const stored = old.find(({ day }) => day === first.day);
  const opening = { ...first, flow: stored ? stored.flow + openingFlowChange(old, first) : first.flow };
  return [
    ...old.filter(({ day }) => day < first.day),
    opening,
    ...newer.slice(1),
    ...old.filter(({ day }) => day > last.day),
  ];
}

export interface StatementPerformance {
  from: Day;
  to: Day;
  opening: number;
  paidIn: number;
  /** Negative. */
  takenOut: number;
  gain: number;
  closing: number;
  /** Over the whole period, and for a year. There is no yearly figure for less than a year. */
  timeWeighted: { total: number; yearly: number };
  moneyWeighted: { total: number; yearly: number };
}

export function isFromBooks(entries: readonly StatementEntry[] = []): boolean {
  return entries.at(-1)?.earned !== undefined;
}

function fromFirstFlow([, ...rest]: Stretch): Stretch {
  const { day } = rest[0];
  const paidIn = sum(rest.flatMap((entry) => (entry.day === day ? entry.flow : [])));
  return [{ day, value: paidIn, flow: 0 }, ...rest.filter((entry) => entry.day > day)];
}

/** From the first value to the last. Null with fewer than two. */
export function accountPerformance(entries: readonly StatementEntry[]): StatementPerformance | null {
  const hasValue = ({ value }: StatementEntry): boolean => value !== null;
  const stretch = entries.slice(Math.max(0, entries.findIndex(hasValue)), entries.findLastIndex(hasValue) + 1);
  if (stretch.length < 2) return null;
  const [from, to] = [stretch[0].day, stretch[stretch.length - 1].day];
  const [opening, closing] = endValues(stretch);
  const flows = stretch.slice(1).map(({ flow }) => flow);
  const [paidIn, takenOut] = [sum(flows.filter((flow) => flow > 0)), sum(flows.filter((flow) => flow < 0))];
  const returnsOf = (growth: number, days = to - from): StatementPerformance['timeWeighted'] => ({
    total: growth - 1,
    yearly: to - from < DAYS_PER_YEAR ? NaN : growth ** (DAYS_PER_YEAR / days) - 1,
  });
  // An account's books count the money-weighted return from its first flow.
  const funded = opening === 0 && isFromBooks(stretch) ? fromFirstFlow(stretch) : stretch;
  return {
    from,
    to,
    opening,
    paidIn,
    takenOut,
    gain: closing - opening - paidIn - takenOut,
    closing,
    timeWeighted: returnsOf((unitPrices(stretch).at(-1) ?? NaN) / FIRST_UNIT_PRICE),
    moneyWeighted: returnsOf(moneyWeightedGrowth(funded), to - funded[0].day),
  };
}
