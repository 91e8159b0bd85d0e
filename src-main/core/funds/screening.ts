import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Criterion, FundRule, FundScreen, Scorecard } from '../../contract/funds/fund-screen';
import { attributeNumber } from '../series/attributes';
import { isPresent } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import { range } from '../stats/basics/range';
import { rankShares } from '../stats/basics/ranks';
import { hasWholeMonth, type Fund, type PeerGroup } from './fund';
import { requireFact } from './grouping';
import { measuringAt, type Measuring } from './measures';
import { FEWEST_FOR_PERCENTILES, standingsOf, type Standing } from './places';

/** How a fund did on one rule or criterion. */
export interface Mark {
  /** Null where it has none. */
  value: number | string | null;
  /** From 0 to 100 for a criterion; 1 or 0 for a test. NaN where it cannot be given. */
  points: number;
}

export interface ScreenedFund {
  fund: Fund;
  /** The place of the first rule that it fails; null if it meets them all. */
  failedRule: number | null;
  /** It failed that rule because it lacks the figure or the fact. */
  lacksValue: boolean;
  marks: Mark[];
  /** NaN without a scorecard, or without points for every criterion. */
  score: number;
  /** By score, among the funds of its universe that meet the rules. */
  standing: Standing | null;
  isPicked: boolean;
}

const ROUNDING = 1e-12;

function tested({ funds }: PeerGroup, measuring: Measuring, { measure, test, limit, values = [] }: FundRule): Mark[] {
  if (measure.type === 'fact' && (test === 'one-of' || test === 'none-of'))
    return funds.map(({ fact }) => {
      const value = fact(measure.field) ?? null;
      const isListed = value !== null && values.includes(value);
      return { value, points: Number(values.length === 0 || isListed === (test === 'one-of')) };
    });
  const sign = test === 'at-least' ? 1 : -1;
  return measuring(measure).map((value) => ({
    value: isPresent(value) ? value : null,
    points: Number(isPresent(value) && (limit === undefined || sign * (value - limit) >= -ROUNDING)),
  }));
}

/**
 * The share of the other open funds that it beats, with a tie counted as half. All open funds count, so no rule changes
 * a fund's points.
 */
function pointsFor(values: number[], isOpen: boolean[], { prefer }: Criterion): Mark[] {
  const known = [...values.keys()].filter((place) => isOpen[place] && isPresent(values[place]));
  const marks = values.map((value): Mark => ({ value: isPresent(value) ? value : null, points: NaN }));
  const count = known.length;
  if (count < FEWEST_FOR_PERCENTILES) return marks;
  rankShares(known.map((place) => (prefer === 'high' ? 1 : -1) * values[place])).forEach((share, index) => {
    marks[known[index]].points = (100 * (share * count - 0.5)) / (count - 1);
  });
  return marks;
}

function scoreOf(scorecard: Scorecard, marks: readonly Mark[]): number {
  if (marks.length === 0) return NaN;
  if (scorecard.type === 'passes') return sum(marks.map(({ points }) => points));
  const weights = scorecard.criteria.map(({ weight }) => weight);
  return sum(marks.map(({ points }, place) => points * weights[place])) / sum(weights);
}

/** The funds that were open at a month's end, judged on what was known then. Without a scorecard, all that pass are picked. */
export function screenFunds(group: PeerGroup, { rules, scorecard, picks }: FundScreen, month: Month): ScreenedFund[] {
  const measuring = measuringAt(group, month);
  const isOpen = group.funds.map((fund) => hasWholeMonth(fund, month));
  const outcomes = rules.map((rule) => tested(group, measuring, rule));
  const marked =
    scorecard.type === 'passes'
      ? scorecard.tests.map((test) => tested(group, measuring, test))
      : scorecard.criteria.map((criterion) => pointsFor(measuring(criterion.measure), isOpen, criterion));
  const open = group.funds.flatMap((fund, place) => {
    if (!isOpen[place]) return [];
    const failed = outcomes.findIndex((outcome) => outcome[place].points === 0);
    const marks = marked.map((all) => all[place]);
    const lacksValue = failed >= 0 && outcomes[failed][place].value === null;
    return { fund, failedRule: failed < 0 ? null : failed, lacksValue, marks, score: scoreOf(scorecard, marks) };
  });
  const standings = standingsOf(open.map(({ failedRule, score }) => (failedRule === null ? score : NaN)));
  return open.map((each, place) => ({
    ...each,
    standing: standings[place],
    isPicked: marked.length === 0 ? each.failedRule === null : (standings[place]?.place ?? Infinity) <= picks,
  }));
}

/** How many funds are left after each rule in turn. */
export function fundsLeft(screened: readonly ScreenedFund[], ruleCount: number): number[] {
  return range(0, ruleCount - 1).map(
    (rule) => screened.filter(({ failedRule }) => failedRule === null || failedRule > rule).length,
  );
}

/** Refuses a screen that names a fact which no universe has, or that treats a fact in words as a number. */
export function requireScreenFacts(groups: readonly PeerGroup[], screen: FundScreen): void {
  const factFields = [...new Set(groups.flatMap((group) => group.factFields))];
  const { rules, scorecard } = screen;
  for (const part of [...rules, ...(scorecard.type === 'passes' ? scorecard.tests : scorecard.criteria)]) {
    if (part.measure.type !== 'fact') continue;
    const { field } = part.measure;
    requireFact({ factFields }, field);
    if ('test' in part && !part.test.startsWith('at-')) continue;
    const texts = groups.flatMap(({ funds }) => funds.flatMap(({ fact }) => fact(field) ?? []));
    const isNumber = (text: string): boolean => isPresent(attributeNumber(text));
    const odd =
      texts.find((text) => /\d/.test(text) && !isNumber(text)) ?? (texts.some(isNumber) ? undefined : texts.at(0));
    if (odd !== undefined)
      throw new InputError(
        `The fact ${quoted(field)} holds ${quoted(odd)}, which is not a plain number.`,
        'Choose a fact with numbers such as 1.25, or test it with "is one of".',
      );
  }
}
