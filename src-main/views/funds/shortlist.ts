import type { Month } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { scoredMeasures, type FundScreen, type FundStatistic } from '../../contract/funds/fund-screen';
import { MAX_COMPARED } from '../../contract/strategies/study';
import { memoised } from '../../core/caching';
import { NO_CASH, type Cash } from '../../core/series/cash';
import { trailingPeriods } from '../../core/series/periods';
import { range } from '../../core/stats/basics/range';
import { monthsIn, soundReturnsIn, type Fund, type PeerGroup, type Span } from '../../core/funds/fund';
import { statisticsOver, type FundStatistics } from '../../core/funds/fund-statistics';
import { sharedSpan, shortlistOf, type ChosenFund, type RankedUniverses } from '../../core/funds/ranked-universes';
import { rankFunds } from '../../core/funds/ranking';
import { screenFunds, type Mark, type ScreenedFund } from '../../core/funds/screening';
import { formatValue } from '../../display/format';
import { STATISTIC_WORDS, inSentence, measureWords } from '../../display/fund-measures';
import { counted, monthLabel } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { SUM_INVESTED, growthLine } from './growth-lines';
import {
  PLACE_HINT,
  cashFootnote,
  fundColumns,
  placeText,
  relativeFigures,
  spanText,
  standingText,
  yardstickName,
} from './peer-words';
import { funnelTable, screenCashNote, testCell } from './screen-exhibits';
import { criterionLabels, failureText, scoreReason, scoringRule, screenMethod, weightShares } from './screen-words';

export const KEY_FACTS = /^(isin|manager|firm|.*\b(fee|charges?|expense ratio|ter|ocf|fund size)\b.*)$/i;
const MOST_KEY_FACTS = 5;
export const RISK_ROWS: FundStatistic[] = [
  'cumulative',
  'cagr',
  'volatility',
  'sharpe',
  'maxDrawdown',
  'worstYear',
  'alpha',
  'beta',
  'upCapture',
  'downCapture',
];

/** Rows of statistics, without those that no column has. */
export function statisticRows(
  keys: readonly FundStatistic[],
  columns: readonly (Partial<FundStatistics> | null)[],
  cash: Cash,
): TableRow[] {
  return keys
    .filter((key) => cash !== NO_CASH || (key !== 'sharpe' && key !== 'sortino'))
    .map((key) =>
      row(
        STATISTIC_WORDS[key].label,
        columns.map((own) => own?.[key]),
        STATISTIC_WORDS[key].unit,
        STATISTIC_WORDS[key].hint,
      ),
    )
    .filter(({ values }) => values.some((value) => value !== null));
}

function sharedExhibits(chosen: ChosenFund[], span: Span): Exhibit[] {
  const groups = [...new Set(chosen.map(({ group }) => group))];
  const measureIn = memoised((group: PeerGroup) => statisticsOver(group, rankFunds(group.funds, span)));
  const statistics = chosen.map(({ fund, group }) => {
    const returns = soundReturnsIn(fund, span);
    return returns && measureIn(group)(returns);
  });
  const facts = [...new Set(groups.flatMap(({ factFields }) => factFields))]
    .filter((field) => KEY_FACTS.test(field) && chosen.some(({ fund }) => fund.fact(field)))
    .slice(0, MOST_KEY_FACTS);
  const benchmarks = new Map(groups.flatMap(({ benchmark }) => (benchmark ? [[benchmark.name, benchmark]] : [])));
  const measured = relativeFigures(groups[0]);
  const against = groups.map((group) => `${yardstickName(group)} for ${group.name}`);
  return [
    table(
      [
        'shortlist-table',
        'The shortlist side by side',
        `Over the ${counted(span.count, 'month')} that its funds share, ${spanText(span)}`,
      ],
      fundColumns(chosen),
      [
        row(
          'Universe',
          chosen.map(({ group }) => group.name),
        ),
        ...facts.map((field) =>
          row(
            field,
            chosen.map(({ fund }) => fund.fact(field)),
          ),
        ),
        ...statisticRows(RISK_ROWS, statistics, groups[0].cash),
      ],
      benchmarks.size > 0
        ? `${measured} are against ${listed(against)}.`
        : `${measured} are against the mean of the ranked funds in each fund's universe.`,
      cashFootnote(groups[0], span),
    ),
    monthlyChart(
      { months: monthsIn(span) },
      {
        id: 'shortlist-growth',
        title: `The shortlist: growth of ${formatValue(SUM_INVESTED, 'count')}`,
        measure: 'Over the months that its funds share',
        unit: 'count',
        axis: 'close',
        lead: 1,
        lines: [
          ...chosen.flatMap(({ fund, colour }) => growthLine(fund, colour, span, SUM_INVESTED)),
          ...[...benchmarks.values()].flatMap((benchmark) => growthLine(benchmark, null, span, SUM_INVESTED)),
        ],
      },
    ),
  ];
}

function ranksTable(chosen: ChosenFund[], last: Month): TableExhibit {
  const rows = trailingPeriods(last)
    .slice(1)
    .flatMap((period) => {
      const rankingIn = memoised((group: PeerGroup) => rankFunds(group.funds, period));
      const ranked = chosen.map(({ fund, group }) => rankingIn(group).of(fund));
      if (!ranked.some(Boolean)) return [];
      return [
        row(
          period.label,
          ranked.map((own) => own?.return),
          'percent',
        ),
        row(
          `Place: ${period.label}`,
          ranked.map((own) => standingText(own?.standing)),
        ),
      ];
    });
  return table(
    [
      'shortlist-ranks',
      'The shortlist against its peers',
      `Returns to ${monthLabel(last)}; yearly rates above one year`,
    ],
    fundColumns(chosen),
    rows,
    `Places are ${inSentence(PLACE_HINT)}`,
  );
}

function scorecardRows({ scorecard }: FundScreen, screened: (ScreenedFund | undefined)[]): TableRow[] {
  const labels = criterionLabels(scorecard);
  const marksAt = (place: number): (Mark | undefined)[] => screened.map((own) => own?.marks[place]);
  const marks =
    scorecard.type === 'passes'
      ? scorecard.tests.map((test, place) =>
          row(
            labels[place],
            marksAt(place).map((mark) => mark && testCell(mark, test)),
          ),
        )
      : weightShares(scorecard).flatMap((share, place) => [
          row(
            labels[place],
            marksAt(place).map((mark) => mark?.value),
            measureWords(scorecard.criteria[place].measure).unit,
          ),
          row(
            `Points, weighted ${share}`,
            marksAt(place).map((mark) => mark?.points),
            'count',
          ),
        ]);
  const verdicts = row(
    'Meets the rules',
    screened.map((own) => (own?.failedRule === null ? 'Yes' : 'No')),
  );
  if (labels.length === 0) return [verdicts];
  return [
    ...marks,
    {
      ...row(
        'Score',
        screened.map((own) => own?.score),
        'count',
      ),
      isMarked: true,
    },
    row(
      'Place in its universe',
      screened.map((own) => placeText(own?.standing)),
    ),
    verdicts,
  ];
}

function reasonFor(
  { fund, group }: ChosenFund,
  screen: FundScreen,
  screened: ScreenedFund | undefined,
  last: Month,
): string {
  if (!screened) return `${fund.name} has no whole month in ${monthLabel(last)}, and is not judged.`;
  if (screened.failedRule !== null) return `${fund.name} ${failureText(screen, screened)}.`;
  const reason = scoreReason(screen, screened);
  const place = screened.standing ? `is ${placeText(screened.standing)} by score in ${group.name}` : 'meets the rules';
  return `${fund.name} ${place}.${reason && ` It ${reason}.`}`;
}

function screenedExhibits(universes: RankedUniverses, chosen: ChosenFund[], screen: FundScreen): Exhibit[] {
  const { last } = universes.span;
  const screenedIn = memoised((group: PeerGroup) => screenFunds(group, screen, last));
  const screened = chosen.map(({ fund, group }) => screenedIn(group).find((each) => each.fund === fund));
  return [
    funnelTable(universes, screen, universes.groups.map(screenedIn)),
    table(
      ['shortlist-scorecard', "The shortlist's scorecard", `${quoted(screen.name)}, at the end of ${monthLabel(last)}`],
      fundColumns(chosen),
      scorecardRows(screen, screened),
      scoredMeasures(screen.scorecard).length > 0 ? scoringRule(screen.scorecard) : '',
      screenCashNote(universes, screen),
    ),
    ...notes(
      'shortlist-reasons',
      'Why these funds',
      'plain',
      chosen.map((each, place) => reasonFor(each, screen, screened[place], last)),
    ),
    ...notes('screen-method', 'The screen', 'small-print', [screenMethod(screen)]),
  ];
}

/** The months from which a few funds' own period is taken: those that are set, or else all up to the end. */
export function monthsOpenTo({ settings, months, span }: RankedUniverses, funds: readonly Fund[]): Month[] {
  return settings.years || settings.from
    ? months
    : range(Math.min(...funds.map(({ firstPriced }) => firstPriced)), span.last);
}

export function shortlistExhibits(universes: RankedUniverses): Exhibit[] {
  const { screen, marked = [] } = universes.settings;
  const chosen = shortlistOf(universes);
  const absent = marked.filter((name) => !chosen.some(({ fund }) => fund.name === name));
  const strangers = notes('shortlist-absent', 'Not in these universes', 'warning', [
    absent.length > 0 ? `${listed(absent.map(quoted), MAX_COMPARED)}: on the shortlist, and not shown.` : '',
  ]);
  if (chosen.length === 0)
    return [
      ...strangers,
      ...notes('none-marked', 'The shortlist is empty', 'plain', [
        'Tick funds in the fund table or the scorecard, or pick them from a chart.',
      ]),
    ];
  const funds = chosen.map(({ fund }) => fund);
  const span = sharedSpan(funds, monthsOpenTo(universes, funds));
  return [
    ...strangers,
    ...(span
      ? sharedExhibits(chosen, span)
      : notes('shortlist-apart', 'The shortlist side by side', 'plain', [
          'Its funds have no whole month in common in this period.',
        ])),
    ranksTable(chosen, universes.span.last),
    ...(screen ? screenedExhibits(universes, chosen, screen) : []),
  ];
}
