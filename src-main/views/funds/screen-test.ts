import type { Month } from '../../contract/basics/calendar';
import type { Progress } from '../../contract/basics/progress';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, NoteExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { scoredMeasures, type FundScreen } from '../../contract/funds/fund-screen';
import { NO_CASH } from '../../core/series/cash';
import { compound } from '../../core/stats/returns/compound';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { PeerGroup } from '../../core/funds/fund';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { factsRead, testScreen, type ScreenTest } from '../../core/funds/screen-test';
import type { RunStudy } from '../../core/funds/strategies-for-all';
import { counted, monthLabel, spanLabel } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { remarkText } from '../building/remark-words';
import { VERDICT_RULES, verdictText } from '../building/verdict-words';
import { graveNotes } from '../strategies/grave-notes';
import { hypotheticalGrowth, orReason, resultRows, todaysMembersNotes } from './hypothetical';
import { screenNotes } from './screen-words';

const CHOICES_SHOWN = 12;

function choicesTable(id: string, { name }: PeerGroup, { choices, picked, base }: ScreenTest): TableExhibit {
  const over = ({ months, total }: StrategyResult, first: Month, end: Month): number =>
    compound(total.filter((_, place) => months[place] >= first && months[place] < end));
  const rows = choices.map(({ month, funds }, place) => {
    const end = choices.at(place + 1)?.month ?? Infinity;
    const [own, other] = [picked, base].map((result) => over(result, month, end));
    return row(monthLabel(month), [
      listed(
        funds.map((fund) => fund.name),
        3,
      ) || 'None: it held cash',
      own,
      other,
      own - other,
    ]);
  });
  return table(
    [
      id,
      `What it picked: ${name}`,
      `Hypothetical returns until the next choice, not annualised; the latest ${counted(Math.min(rows.length, CHOICES_SHOWN), 'choice')}`,
    ],
    ['Funds', ['The picks', 'percent'], ['The base', 'percent'], ['Difference', 'percent']],
    rows.reverse().slice(0, CHOICES_SHOWN),
  );
}

function testExhibits(group: PeerGroup, test: ScreenTest): Exhibit[] {
  const { picked, base, verdict, doubtful } = test;
  const id = (what: string): string => `screen-test-${what}-${group.colour + 1}`;
  const sides = [
    { ...picked, name: 'The picks', colour: group.colour },
    { ...base, name: base.strategy.name, colour: null },
  ];
  const answer = verdict
    ? verdictText(verdict)
    : `No verdict. ${counted(doubtful.length, 'fund')} with a grave finding ${doubtful.length > 1 ? 'were' : 'was'} held, so these returns may be false.`;
  return [
    ...notes(id('verdict'), `Would it have worked in ${group.name}?`, 'plain', [
      answer,
      verdict && group.cash === NO_CASH
        ? 'With no cash rate, the Sharpe ratios on which this rests are over zero.'
        : '',
    ]),
    hypotheticalGrowth(id('growth'), `The picks in ${group.name}`, sides),
    table(
      [
        id('statistics'),
        `Return and risk: ${group.name}`,
        `Hypothetical, after costs, ${spanLabel(picked.availableMonths)}`,
      ],
      sides.map(({ name, colour }) => ({ label: name, colour: colour ?? undefined })),
      resultRows([picked, base], group),
    ),
    choicesTable(id('choices'), group, test),
    ...notes(
      id('notes'),
      'Notes on these figures',
      'small-print',
      picked.remarks.map((remark) => `${group.name}: ${remarkText(remark)}`),
    ),
  ];
}

/** The screen run on each universe's past, with the verdict that any strategy gets. */
export function screenTestExhibits(
  universes: RankedUniverses,
  screen: FundScreen,
  runStudy: RunStudy,
  progress: Progress,
): Exhibit[] {
  const { groups } = universes;
  const facts = factsRead(screen);
  const banners: NoteExhibit[] = [];
  const own = groups.flatMap((group, index) =>
    orReason(`screen-test-refused-${index + 1}`, `The screen cannot be tested in ${group.name}`, () => {
      const test = testScreen(universes, group, screen, runStudy, (share) => progress((index + share) / groups.length));
      if (test.doubtful.length > 0) banners.push(...graveNotes(test.run, [test.picked, test.base]));
      return testExhibits(group, test);
    }),
  );
  const interval = counted(screen.rebalanceMonths, 'month').replace(/^1 /, '');
  const picks =
    scoredMeasures(screen.scorecard).length > 0
      ? `the best ${screen.picks} by score, and any that tie with them`
      : 'all that meet its rules';
  return [
    ...banners.slice(0, 1).map((first) => ({
      ...first,
      paragraphs: banners.flatMap(({ paragraphs }) => paragraphs),
      repairable: [
        ...new Map(
          banners.flatMap(({ repairable = [] }) =>
            repairable.map((each) => [JSON.stringify([each.dataset, each.series]), each] as const),
          ),
        ).values(),
      ],
    })),
    ...notes('look-ahead', 'Looks ahead', 'warning', [
      facts.length > 0
        ? `The screen reads today's ${listed(facts.map(quoted))}, which no one knew at the time. No investor could have earned these results.`
        : '',
    ]),
    ...todaysMembersNotes(groups),
    ...own,
    ...screenNotes(
      screen,
      `Every ${interval}, counted from January, it buys ${picks}, in equal weights, on the returns known at the end of the month before. Trading costs ${screen.costBps} bps of the amount traded. Entry and exit charges and taxes are not deducted.`,
      VERDICT_RULES,
    ),
  ];
}
