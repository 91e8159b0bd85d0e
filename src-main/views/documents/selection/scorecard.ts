import { lastDayOf } from '../../../contract/basics/calendar';
import type { Cell, DocumentRow, Item, Paragraph } from '../../../contract/documents/client-document';
import { scoredMeasures, type FundScreen } from '../../../contract/funds/fund-screen';
import { memoised } from '../../../core/caching';
import { isPresent } from '../../../core/stats/basics/missing';
import { sum } from '../../../core/stats/basics/moments';
import { ascendingOrder } from '../../../core/stats/basics/ranks';
import type { PeerGroup } from '../../../core/funds/fund';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { fundsLeft, requireScreenFacts, screenFunds, type ScreenedFund } from '../../../core/funds/screening';
import type { Phrasebook } from '../../../display/languages/phrasebook';
import { measureWords, ruleWords } from '../../../display/fund-measures';
import { sentences, type Brief } from '../drafting';
import { measureCell, placeCell } from './measures';
import { fundColumns, type ListedFund } from './shortlist';

function scoreRows(
  words: Phrasebook,
  { scorecard }: FundScreen,
  screened: readonly (ScreenedFund | undefined)[],
): DocumentRow[] {
  const row = (label: string, cellOf: (own: ScreenedFund) => Cell, look?: DocumentRow['look']): DocumentRow => ({
    label,
    look,
    cells: screened.map((own) => (own ? cellOf(own) : words.cell(null, 'count'))),
  });
  const answer = (isSo: boolean): Cell => ({ text: words.say(isSo ? 'yes' : 'no') });
  const meets = row(words.say('screen.meets'), ({ failedRule }) => answer(failedRule === null));
  if (scoredMeasures(scorecard).length === 0) return [meets];
  const marks =
    scorecard.type === 'passes'
      ? scorecard.tests.map((test, place) => row(ruleWords(test), (own) => answer(own.marks[place].points > 0)))
      : scorecard.criteria.flatMap(({ measure, weight }, place, all) => [
          row(measureWords(measure).label, (own) => measureCell(words, measure, own.marks[place].value)),
          row(
            words.say('screen.points', { share: words.percent(weight / sum(all.map((each) => each.weight)), 0) }),
            (own) => words.cell(own.marks[place].points, 'count'),
            'quiet',
          ),
        ]);
  return [
    ...marks,
    row(words.say('screen.score'), ({ score }) => words.cell(score, 'count'), 'total'),
    row(words.say('place'), ({ standing }) => placeCell(words, standing)),
    meets,
  ];
}

/** To follow the fund's name. */
function reasonFor(
  words: Phrasebook,
  { rules, scorecard }: FundScreen,
  universe: string,
  screened: ScreenedFund | undefined,
): string {
  if (!screened) return words.say('screen.absent');
  const { failedRule, standing, marks } = screened;
  if (failedRule !== null) return words.say('screen.fails', { rule: words.quoted(ruleWords(rules[failedRule])) });
  if (!standing) return words.say('screen.passes');
  const placed = words.say('screen.placed', {
    place: placeCell(words, standing).text,
    universe: words.quoted(universe),
  });
  const points = marks.map((mark) => mark.points);
  if (scorecard.type === 'passes' || new Set(points).size < 2 || !points.every(isPresent)) return placed;
  const names = Array.from(ascendingOrder(points), (place) =>
    words.quoted(measureWords(scorecard.criteria[place].measure).label),
  );
  return sentences(placed, words.say('screen.strongest', { best: names[names.length - 1], worst: names[0] }));
}

/** What the screen's rules left, how the shortlist scored, and why. */
export function screenItems(
  { words }: Brief,
  { groups, span }: RankedUniverses,
  listed: readonly ListedFund[],
  screen: FundScreen,
): Item[] {
  requireScreenFacts(groups, screen);
  const screenedIn = memoised((group: PeerGroup) => screenFunds(group, screen, span.last));
  const left = groups.map((group) => [screenedIn(group).length, ...fundsLeft(screenedIn(group), screen.rules.length)]);
  const subtitle = words.say('at', { date: words.day(lastDayOf(span.last)) });
  const funnel: Item = {
    type: 'table',
    id: 'screen-funnel',
    title: words.say('screen.funnel'),
    subtitle,
    columns: groups.map(({ name }) => ({ label: name })),
    rows: [words.say('screen.open'), ...screen.rules.map((rule) => ruleWords(rule))].map((label, place) => ({
      label,
      cells: left.map((own) => words.cell(own[place], 'count')),
    })),
  };
  if (listed.length === 0) return [funnel];
  const screened = listed.map(({ fund, group }) => screenedIn(group).find((each) => each.fund === fund));
  const reasons = listed.map(({ fund, group, number }, place): Paragraph => ({
    runs: [
      { text: words.name(fund.name), isBold: true },
      { text: ` ${reasonFor(words, screen, group.name, screened[place])}` },
    ],
    item: { marker: `${number}.`, depth: 1 },
  }));
  const scoring = words.say(screen.scorecard.type === 'passes' ? 'screen.counting' : 'screen.weighing');
  return [
    { type: 'text', id: 'reasons', title: words.say('screen.why'), look: 'body', paragraphs: reasons },
    funnel,
    {
      type: 'table',
      id: 'scorecard',
      title: words.say('screen.scorecard'),
      subtitle,
      columns: fundColumns(listed),
      rows: scoreRows(words, screen, screened),
      footnotes: scoredMeasures(screen.scorecard).length > 0 ? [scoring] : [],
    },
  ];
}
