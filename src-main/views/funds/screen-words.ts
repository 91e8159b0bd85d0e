import type { NoteExhibit } from '../../contract/exhibits/exhibit';
import { USUAL_SCREEN, type FundMeasure, type FundScreen, type Scorecard } from '../../contract/funds/fund-screen';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { ascendingOrder } from '../../core/stats/basics/ranks';
import type { Mark, ScreenedFund } from '../../core/funds/screening';
import { formatValue, percent } from '../../display/format';
import { measureWords, ruleWords } from '../../display/fund-measures';
import { labelled, reader, say } from '../../display/languages/reader';
import { notes } from '../building/exhibits';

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
  return say(scorecard.type === 'passes' ? 'screen.counting' : 'screen.weighing');
}

export function failureText({ rules }: FundScreen, { failedRule, lacksValue }: ScreenedFund): string {
  return failedRule === null
    ? ''
    : say('screen.failure', { lacksValue, rule: reader().quoted(ruleWords(rules[failedRule])) });
}

/** Why a fund scored as it did, in a sentence. */
export function scoreReason({ scorecard }: FundScreen, { marks }: ScreenedFund): string {
  const words = reader();
  const labels = criterionLabels(scorecard).map((label) => words.quoted(label));
  if (marks.length === 0) return '';
  if (scorecard.type === 'passes') {
    const failed = labels.filter((_, place) => marks[place].points === 0);
    return failed.length === 0 ? say('screen.allPassed') : say('screen.failed', { tests: words.list(failed, 3) });
  }
  const lacking = labels.filter((_, place) => !isPresent(marks[place].points));
  if (lacking.length > 0) return say('screen.unscored', { criteria: words.list(lacking, 3) });
  const order = ascendingOrder(marks.map(({ points }) => points));
  const told = (place: number): string =>
    say('screen.mark', {
      label: labels[place],
      value: markText(marks[place], scorecard.criteria[place].measure),
      points: String(Math.round(marks[place].points)),
    });
  return marks.length === 1
    ? say('screen.scoredOn', { criterion: told(0) })
    : say('screen.extremes', { best: told(order[order.length - 1]), worst: told(order[0]) });
}

/** In quotes. The name of the screen that Ballast offers is a phrase. */
export function screenName({ name }: FundScreen): string {
  return reader().quoted(name === USUAL_SCREEN.name ? say('name.screen') : name);
}

/** The screen in sentences, for the small print. */
export function screenNotes(screen: FundScreen, ...more: string[]): NoteExhibit[] {
  const { rules, scorecard } = screen;
  const labels = criterionLabels(scorecard);
  const parts =
    scorecard.type === 'weights'
      ? weightShares(scorecard).map((share, place) =>
          say('screen.criterion', { label: labels[place], share, isHigh: scorecard.criteria[place].prefer === 'high' }),
        )
      : labels;
  const sentences = [
    say('screen.named', { name: screenName(screen) }),
    rules.length > 0 ? `${labelled(say('screen.rules'), rules.map(ruleWords).join('; '))}.` : '',
    parts.length > 0 ? `${labelled(say('screen.scorecard'), parts.join('; '))}. ${scoringRule(scorecard)}` : '',
  ];
  return notes('screen-method', say('screen.title'), 'small-print', [sentences.filter(Boolean).join(' '), ...more]);
}
