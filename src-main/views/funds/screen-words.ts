import { listed, quoted } from '../../contract/basics/wording';
import type { FundMeasure, FundScreen, Scorecard } from '../../contract/funds/fund-screen';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { ascendingOrder } from '../../core/stats/basics/ranks';
import { FEWEST_FOR_PERCENTILES } from '../../core/funds/places';
import type { Mark, ScreenedFund } from '../../core/funds/screening';
import { formatValue, percent } from '../../display/format';
import { measureWords, ruleWords } from '../../display/fund-measures';

export function markText({ value }: Mark, measure: FundMeasure): string {
  return formatValue(value, measureWords(measure).unit);
}

export function criterionLabels(scorecard: Scorecard): string[] {
  return scorecard.type === 'passes'
    ? scorecard.tests.map(ruleWords)
    : scorecard.criteria.map(({ measure }) => measureWords(measure).label);
}

export function weightShares({ criteria }: Extract<Scorecard, { type: 'weights' }>): string[] {
  const total = sum(criteria.map(({ weight }) => weight));
  return criteria.map(({ weight }) => percent(weight / total, 0));
}

export function scoringRule(scorecard: Scorecard): string {
  return scorecard.type === 'passes'
    ? 'The score is the number of tests passed. A fund that lacks a figure fails that test.'
    : `Points run from 0 to 100: the share that a fund beats of the other open funds of its universe that have the figure. A tie counts half. The score is their weighted mean, and needs them all. Points need ${FEWEST_FOR_PERCENTILES} funds.`;
}

export function failureText({ rules }: FundScreen, { failedRule, lacksValue }: ScreenedFund): string {
  return failedRule === null
    ? ''
    : `${lacksValue ? 'has nothing to show for' : 'fails'} the rule ${quoted(ruleWords(rules[failedRule]))}`;
}

/** Why a fund scored as it did, to follow its name. */
export function scoreReason({ scorecard }: FundScreen, { marks }: ScreenedFund): string {
  const labels = criterionLabels(scorecard).map(quoted);
  if (marks.length === 0) return '';
  if (scorecard.type === 'passes') {
    const failed = labels.filter((_, place) => marks[place].points === 0);
    return failed.length === 0 ? 'passes every test' : `fails ${listed(failed, 3)}`;
  }
  const lacking = labels.filter((_, place) => !isPresent(marks[place].points));
  if (lacking.length > 0) return `has no score, for want of points on ${listed(lacking, 3)}`;
  const order = ascendingOrder(marks.map(({ points }) => points));
  const told = (place: number): string =>
    `${labels[place]} (${markText(marks[place], scorecard.criteria[place].measure)}, ${Math.round(marks[place].points)} points)`;
  return marks.length === 1
    ? `is scored on ${told(0)}`
    : `is strongest on ${told(order[order.length - 1])} and weakest on ${told(order[0])}`;
}

/** The screen in sentences, for the small print. */
export function screenMethod({ name, rules, scorecard }: FundScreen): string {
  const labels = criterionLabels(scorecard);
  const parts =
    scorecard.type === 'weights'
      ? weightShares(scorecard).map(
          (share, place) =>
            `${labels[place]} (${share}, ${scorecard.criteria[place].prefer === 'high' ? 'higher' : 'lower'} is better)`,
        )
      : labels;
  return [
    `The screen ${quoted(name)}.`,
    rules.length > 0 ? `Rules: ${rules.map(ruleWords).join('; ')}.` : '',
    parts.length > 0 ? `Scorecard: ${parts.join('; ')}. ${scoringRule(scorecard)}` : '',
  ]
    .filter(Boolean)
    .join(' ');
}
