import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { scoredMeasures, type FundScreen, type FundStatistic } from '../../contract/funds/fund-screen';
import { MAX_COMPARED } from '../../contract/strategies/study';
import { memoised } from '../../core/caching';
import { NO_CASH, type Cash } from '../../core/series/cash';
import { range } from '../../core/stats/basics/range';
import { monthsIn, soundReturnsIn, type Fund, type PeerGroup, type Span } from '../../core/funds/fund';
import { statisticsOver, type FundStatistics } from '../../core/funds/fund-statistics';
import { sharedSpan, shortlistOf, type ChosenFund, type RankedUniverses } from '../../core/funds/ranked-universes';
import { rankFunds } from '../../core/funds/ranking';
import { screenFunds, type Mark, type ScreenedFund } from '../../core/funds/screening';
import { formatValue } from '../../display/format';
import { STATISTIC_WORDS, measureWords, statisticName } from '../../display/fund-measures';
import { labelled, monthLabel, reader, say } from '../../display/languages/reader';
import { notes, row, table, translated } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { SUM_INVESTED, growthLine } from './growth-lines';
import {
  cashFootnote,
  fundColumns,
  placeText,
  relativeFigures,
  spanText,
  standingText,
  trailingNamed,
  yardstickName,
} from './peer-words';
import { funnelTable, screenCashNote, testCell } from './screen-exhibits';
import {
  criterionLabels,
  failureText,
  scoreReason,
  scoringRule,
  screenName,
  screenNotes,
  weightShares,
} from './screen-words';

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
        statisticName(key),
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
  const headlines = ([span.count < MONTHS_PER_YEAR ? 'cumulative' : 'cagr', 'volatility', 'maxDrawdown'] as const).map(
    (key) => statisticName(key),
  );
  const against = groups.map((group) =>
    say('peers.yardstickFor', { name: yardstickName(group), universe: group.name }),
  );
  return [
    table(
      [
        'shortlist-table',
        say('shortlist.side'),
        say('shortlist.shared', { count: span.count, period: spanText(span) }),
      ],
      fundColumns(chosen),
      [
        row(
          say('peers.universe'),
          chosen.map(({ group }) => group.name),
        ),
        ...facts.map((field) =>
          row(
            field,
            chosen.map(({ fund }) => fund.fact(field)),
          ),
        ),
        ...statisticRows(RISK_ROWS, statistics, groups[0].cash).map((each) =>
          headlines.includes(each.label) ? { ...each, isKey: true } : each,
        ),
      ],
      relativeFigures(groups[0], benchmarks.size > 0 ? reader().list(against) : say('peers.ownMean')),
      cashFootnote(groups[0], span),
    ),
    monthlyChart(
      { months: monthsIn(span) },
      {
        id: 'shortlist-growth',
        title: say('shortlist.growth', { sum: formatValue(SUM_INVESTED, 'count') }),
        measure: say('shortlist.figures'),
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
  const rows = trailingNamed(last)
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
          labelled(say('place'), period.label),
          ranked.map((own) => standingText(own?.standing)),
        ),
      ];
    });
  return table(
    ['shortlist-ranks', say('shortlist.peers'), say('shortlist.returnsTo', { month: monthLabel(last) })],
    fundColumns(chosen),
    rows,
    say('shortlist.places'),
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
            say('screen.points', { share }),
            marksAt(place).map((mark) => mark?.points),
            'count',
          ),
        ]);
  const verdicts = row(
    say('screen.meets'),
    screened.map((own) => say(own?.failedRule === null ? 'yes' : 'no')),
  );
  if (labels.length === 0) return [verdicts];
  return [
    ...marks,
    {
      ...row(
        say('screen.score'),
        screened.map((own) => own?.score),
        'count',
      ),
      isMarked: true,
    },
    row(
      say('shortlist.ownPlace'),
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
  const name = reader().name(fund.name);
  if (!screened) return say('screen.noMonth', { name, month: monthLabel(last) });
  if (screened.failedRule !== null) return `${name} ${failureText(screen, screened)}.`;
  const place = placeText(screened.standing);
  const verdict = place ? say('screen.placed', { place, universe: group.name }) : say('screen.passes');
  return `${name} ${verdict} ${scoreReason(screen, screened)}`.trim();
}

function screenedExhibits(universes: RankedUniverses, chosen: ChosenFund[], screen: FundScreen): Exhibit[] {
  const { last } = universes.span;
  const screenedIn = memoised((group: PeerGroup) => screenFunds(group, screen, last));
  const screened = chosen.map(({ fund, group }) => screenedIn(group).find((each) => each.fund === fund));
  return [
    funnelTable(universes, screen, universes.groups.map(screenedIn)),
    table(
      [
        'shortlist-scorecard',
        say('shortlist.scorecard'),
        say('screen.namedEnd', { name: screenName(screen), month: monthLabel(last) }),
      ],
      fundColumns(chosen),
      scorecardRows(screen, screened),
      scoredMeasures(screen.scorecard).length > 0 ? scoringRule(screen.scorecard) : '',
      screenCashNote(universes, screen),
    ),
    ...notes(
      'shortlist-reasons',
      say('screen.why'),
      'plain',
      chosen.map((each, place) => reasonFor(each, screen, screened[place], last)),
    ),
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
  const strangers = translated(
    notes('shortlist-absent', say('shortlist.absent'), 'warning', [
      absent.length > 0 ? say('shortlist.notShown', { names: reader().names(absent, MAX_COMPARED) }) : '',
    ]),
  );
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
    ...translated([
      ...(span
        ? sharedExhibits(chosen, span)
        : notes('shortlist-apart', say('shortlist.side'), 'plain', [say('shortlist.apart')])),
      ranksTable(chosen, universes.span.last),
      ...(screen ? [...screenedExhibits(universes, chosen, screen), ...screenNotes(screen)] : []),
    ]),
  ];
}
