// A mandate's limits beside any weights: an account's on a day, what orders would leave, or a proposal's.
import type { InstrumentPick, Limits, Reading, Rule } from '../../contract/accounts/mandate';
import type { Day } from '../../contract/basics/calendar';
import { isSameText } from '../../contract/basics/wording';
import { sum } from '../stats/basics/moments';

/** A share that is this close to its limit is within it. */
const ROUNDING = 1e-9;

/** By instrument, as shares of the whole. Whatever they leave short of 1 is cash. */
export type Weights = ReadonlyMap<string, number>;

/** What the limits need to know of instruments. */
export interface Known {
  /** Empty where it is not stated. */
  factOf: (instrument: string, fact: string) => string;
  isPicked: (instrument: string, pick: InstrumentPick) => boolean;
  /** NaN where the holdings have too little history. */
  volatilityOf: (weights: Weights, day: Day) => number;
}

export function isAmong(picks: readonly InstrumentPick[] | undefined, instrument: string, known: Known): boolean {
  return picks?.some((pick) => known.isPicked(instrument, pick)) ?? false;
}

export function isBroken({ actual, atLeast = -Infinity, atMost = Infinity }: Reading): boolean {
  return actual < atLeast - ROUNDING || actual > atMost + ROUNDING;
}

export function isSameRule(a: Rule, b: Rule): boolean {
  if (a.is === 'range') return b.is === 'range' && isSameText(a.fact, b.fact) && isSameText(a.group, b.group);
  return a.is === b.is && (!('instrument' in a) || ('instrument' in b && a.instrument === b.instrument));
}

/** NaN where it cannot be measured, as for a range by a fact that no holding states. */
export function shareUnder(rule: Rule, weights: Weights, known: Known, day: Day): number {
  if ('instrument' in rule) return Math.abs(weights.get(rule.instrument) ?? 0);
  if (rule.is !== 'range')
    return rule.is === 'cash' ? 1 - sum([...weights.values()]) : known.volatilityOf(weights, day);
  let [share, isStated] = [0, weights.size === 0];
  for (const [instrument, weight] of weights) {
    const group = known.factOf(instrument, rule.fact);
    if (isSameText(group, rule.group)) share += weight;
    isStated ||= group !== '';
  }
  return isStated ? share : NaN;
}

/** The rules that apply to these instruments. A ban on selling is checked against trades, and not here. */
export function rulesOf(limits: Limits, instruments: readonly string[], known: Known): Omit<Reading, 'actual'>[] {
  const { ranges = [], positionCap, excluded, cash, riskCeiling } = limits;
  const on = (is: 'cap' | 'excluded', held: readonly string[], atMost: number): Omit<Reading, 'actual'>[] =>
    held.map((instrument) => ({ rule: { is, instrument }, atMost }));
  return [
    ...ranges.map(({ fact, group, ...bounds }) => ({ rule: { is: 'range', fact, group } as const, ...bounds })),
    ...((cash?.atLeast ?? cash?.atMost) === undefined ? [] : [{ rule: { is: 'cash' } as const, ...cash }]),
    ...(positionCap === undefined ? [] : on('cap', instruments, positionCap)),
    ...on(
      'excluded',
      instruments.filter((each) => isAmong(excluded, each, known)),
      0,
    ),
    ...(riskCeiling === undefined ? [] : [{ rule: { is: 'risk' } as const, atMost: riskCeiling }]),
  ];
}

export function readingsOf(limits: Limits, weights: Weights, known: Known, day: Day): Reading[] {
  return rulesOf(limits, [...weights.keys()], known).map((each) => ({
    ...each,
    actual: shareUnder(each.rule, weights, known, day),
  }));
}

/** The facts that the limits go by, each with the holdings that do not state it and so cannot be judged. */
export function unstatedFacts(limits: Limits, weights: Weights, known: Known): { fact: string; lacking: string[] }[] {
  const { ranges = [], excluded = [], notToBeSold = [] } = limits;
  const facts = new Set([...ranges, ...excluded, ...notToBeSold].flatMap((each) => ('fact' in each ? each.fact : [])));
  return [...facts]
    .map((fact) => ({ fact, lacking: [...weights.keys()].filter((each) => !known.factOf(each, fact)) }))
    .filter(({ lacking }) => lacking.length > 0);
}

/** Half the sum of the gaps, cash's included: the share of the account that would have to move. */
export function driftBetween(held: Weights, target: Weights): number {
  const gaps = [...new Set([...held.keys(), ...target.keys()])].map(
    (each) => (held.get(each) ?? 0) - (target.get(each) ?? 0),
  );
  return (sum(gaps.map(Math.abs)) + Math.abs(sum(gaps))) / 2;
}
