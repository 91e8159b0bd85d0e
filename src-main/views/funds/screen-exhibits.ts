import type { Exhibit, TableColumn, TableExhibit } from '../../contract/exhibits/exhibit';
import {
  measuresOf,
  scoredMeasures,
  type FundRule,
  type FundScreen,
  type FundStatistic,
  type Scorecard,
} from '../../contract/funds/fund-screen';
import { NO_CASH } from '../../core/series/cash';
import { orZero } from '../../core/stats/basics/missing';
import { yearsTo } from '../../core/funds/fund';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { fundsLeft, screenFunds, type Mark, type ScreenedFund } from '../../core/funds/screening';
import { measureWords, ruleWords } from '../../display/fund-measures';
import { monthLabel, say } from '../../display/languages/reader';
import { row, rowOf, table } from '../building/exhibits';
import { cashFootnote, fundRow, markedFootnote, placeText, universeColumns } from './peer-words';
import { markText, scoreReason, scoringRule, screenName, screenNotes, weightShares } from './screen-words';

export function funnelTable(
  { groups, span }: RankedUniverses,
  { rules }: FundScreen,
  screened: ScreenedFund[][],
): TableExhibit {
  const left = screened.map((all) => fundsLeft(all, rules.length));
  const lacking = screened.flat().filter(({ lacksValue }) => lacksValue).length;
  return table(
    ['screen-funnel', say('screen.funnel'), say('screen.end', { month: monthLabel(span.last) })],
    universeColumns(groups),
    [
      rowOf(say('screen.open'), screened, 'length', 'count', 'Those for which the month is whole.'),
      ...rules.map((rule, place) =>
        row(
          ruleWords(rule),
          left.map((own) => own[place]),
          'count',
        ),
      ),
    ],
    lacking > 0 ? say('screen.dropped', { count: lacking }) : '',
  );
}

function markColumns(scorecard: Scorecard): TableColumn[] {
  if (scorecard.type === 'passes') return scorecard.tests.map((test) => ({ label: ruleWords(test), unit: 'ratio' }));
  return weightShares(scorecard).flatMap((share, place): TableColumn[] => [
    measureWords(scorecard.criteria[place].measure),
    { label: say('screen.share', { share }), unit: 'count' },
  ]);
}

export function testCell(mark: Mark, { measure }: FundRule): string {
  return say('screen.outcome', {
    isPassed: Boolean(mark.points),
    value: mark.value === null ? say('screen.unknown') : markText(mark, measure),
  });
}

function scorecardTable(universes: RankedUniverses, screen: FundScreen, screened: ScreenedFund[][]): TableExhibit {
  const { groups, span } = universes;
  const { scorecard } = screen;
  const isScored = scoredMeasures(scorecard).length > 0;
  const rows = screened
    .flatMap((all, index) =>
      all.filter(({ failedRule }) => failedRule === null).map((each) => ({ ...each, group: groups[index] })),
    )
    .sort((a, b) => (a.standing?.place ?? 1e9) - (b.standing?.place ?? 1e9) || orZero(b.score - a.score))
    .map((each) => ({
      ...fundRow(universes, each.fund.name, [
        each.group.name,
        placeText(each.standing),
        each.score,
        ...each.marks.flatMap((mark, place) =>
          scorecard.type === 'passes' ? testCell(mark, scorecard.tests[place]) : [mark.value, mark.points],
        ),
      ]),
      ...(isScored && { hint: scoreReason(screen, each) }),
      ...(each.isPicked && { isKey: true }),
    }));
  const columns: TableColumn[] = [
    { label: say('peers.universe'), isGroup: true, isMinor: groups.length === 1 && isScored },
    {
      label: say('place'),
      unit: 'count',
      hint: 'By score, among the funds of its universe that meet the rules.',
      isMinor: !isScored,
    },
    { label: say('screen.score'), unit: 'count', isMinor: !isScored },
    ...markColumns(scorecard),
  ];
  const heading = say('screen.meeting', { name: screenName(screen), month: monthLabel(span.last) });
  return {
    ...table(
      ['scorecard', say('screen.scorecard'), heading],
      columns,
      rows,
      isScored ? scoringRule(scorecard) : '',
      markedFootnote(rows),
    ),
    isList: true,
  };
}

const OVER_CASH: FundStatistic[] = ['meanExcess', 'sharpe', 'sortino', 'omega', 'alpha', 'riskAdjustedReturn'];

/** For the longest of a screen's figures over cash, if it has any. */
export function screenCashNote({ groups, span }: RankedUniverses, screen: FundScreen): string {
  const years = measuresOf(screen).flatMap((measure) =>
    'statistic' in measure && OVER_CASH.includes(measure.statistic) ? measure.years : [],
  );
  if (years.length === 0) return '';
  const isUnknown = measuresOf(screen).some(
    (measure) =>
      'statistic' in measure && measure.statistic !== 'riskAdjustedReturn' && OVER_CASH.includes(measure.statistic),
  );
  if (groups[0].cash === NO_CASH && !isUnknown) return say('peers.adjustedOverZero');
  return cashFootnote(groups[0], yearsTo(span.last, Math.max(...years)));
}

export function screenExhibits(universes: RankedUniverses, screen: FundScreen): Exhibit[] {
  const screened = universes.groups.map((group) => screenFunds(group, screen, universes.span.last));
  const scores = scorecardTable(universes, screen, screened);
  return [
    funnelTable(universes, screen, screened),
    { ...scores, footnotes: [...scores.footnotes, screenCashNote(universes, screen)].filter(Boolean) },
    ...screenNotes(screen),
  ];
}
