import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion, unusedName } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import type { FundStatistic } from '../../contract/funds/fund-screen';
import { strategiesBeneath } from '../../contract/strategies/linked';
import type { Strategy } from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { withoutUnusedData } from '../../compose/strategies/study-edits';
import { calendarPeriods } from '../../core/series/periods';
import { range } from '../../core/stats/basics/range';
import { averageFund } from '../../core/funds/exposures';
import { lifeOf, monthsIn, yearsTo, type Span } from '../../core/funds/fund';
import { fundStatistics } from '../../core/funds/fund-statistics';
import { lookAlikes } from '../../core/funds/look-alikes';
import { referenceInCurrency } from '../../core/funds/peer-group';
import {
  fundsNamed,
  sharedSpan,
  shortlistOf,
  type ChosenFund,
  type RankedUniverses,
} from '../../core/funds/ranked-universes';
import { rankFunds } from '../../core/funds/ranking';
import { monthLabel, periodLabel, reader, say } from '../../display/languages/reader';
import { notes, row, table, translated } from '../building/exhibits';
import { fundGrowth, hasPeers, peerTable, rankHistory, standingTable } from './fund-peers';
import { styleExhibit } from './marked-funds';
import { fundRow, markedFootnote, spanText, trailingNamed } from './peer-words';
import { quartileBars } from './quartile-bars';
import { monthsOpenTo } from './shortlist';

const LOOK_ALIKES = 5;
const RISK: FundStatistic[] = [
  'cagr',
  'riskAdjustedReturn',
  'volatility',
  'sharpe',
  'sortino',
  'maxDrawdown',
  'worstYear',
  'tailLoss',
];
const CAPTURE: FundStatistic[] = ['upCapture', 'downCapture', 'beta', 'alpha', 'trackingError', 'informationRatio'];

/** A study that buys and holds the fund, with the comparison's currency and cash rate and its universe's benchmark. */
function holdingOf({ study: whole, settings }: RankedUniverses, { fund, group: { benchmark } }: ChosenFund): Study {
  const study = { ...whole, data: { ...whole.data } };
  const saved = strategiesBeneath(study.strategies, benchmark ? [benchmark.reference] : []);
  const name = unusedName(fund.name.slice(0, 190), (each) => saved.some((other) => other.name === each));
  const strategies: Strategy[] = [{ name, type: 'hold', of: referenceInCurrency(study, fund) }, ...saved];
  return withoutUnusedData({ ...study, title: name, to: settings.to, benchmark: benchmark?.reference, strategies }, []);
}

function factsTable(universes: RankedUniverses, chosen: ChosenFund): TableExhibit {
  const { fund, group } = chosen;
  const life = lifeOf(fund);
  const own = group.factFields.flatMap((field) => {
    const value = fund.fact(field);
    return value === undefined || value === fund.series.name ? [] : row(field, [value]);
  });
  const more: [string, string | undefined][] = [
    [say('peers.universe'), group.name],
    [say('term.benchmark'), group.benchmark?.name],
    [say('fact.currency'), fund.currency],
    [say('page.months'), life ? periodLabel(...life) : undefined],
  ];
  const rows = more.flatMap(([label, value]) =>
    value && !own.some((other) => other.label === label) ? row(label, [value]) : [],
  );
  return {
    ...table(['fund-facts', say('page.facts'), say('page.today')], [fund.name], [...rows, ...own]),
    holding: holdingOf(universes, chosen),
  };
}

function lookAlikeTable(universes: RankedUniverses, { fund }: ChosenFund, span: Span): TableExhibit[] {
  const rows = lookAlikes(fund, universes.groups, span, LOOK_ALIKES).map((other) =>
    fundRow(universes, other.fund.name, [other.group.name, other.distance, other.correlation, other.return]),
  );
  if (rows.length === 0) return [];
  return [
    table(
      ['fund-look-alikes', say('page.alike'), say('page.differed', { period: spanText(span) })],
      [
        say('peers.universe'),
        { label: say('term.trackingError'), unit: 'percent', hint: 'Against this fund.' },
        say('page.correlation'),
        [say('statistic.cagr'), 'percent'],
      ],
      rows,
      markedFootnote(rows),
    ),
  ];
}

/** Without indices of the user's own, the universes side by side serve as styles. */
function styleOf({ groups, span, styles }: RankedUniverses, chosen: ChosenFund): Exhibit[] {
  const last = Math.min(span.last, chosen.fund.lastPriced);
  const indices =
    styles.length > 1
      ? styles
      : groups
          .filter(({ funds }) => funds.some((other) => other !== chosen.fund))
          .map((group) => ({
            name: say('name.mean', { name: group.name }),
            total: averageFund(group, chosen.fund, yearsTo(last, 13)),
          }));
  if (indices.length > 1) return translated(styleExhibit('fund-style', chosen, indices, monthsIn(yearsTo(last, 10))));
  return notes('fund-style-needs', 'Style over time', 'plain', [
    'This needs two or more style indices, or two or more universes side by side.',
  ]);
}

export function chosenFund(universes: RankedUniverses, name: string | undefined): ChosenFund {
  const found = fundsNamed(universes, name === undefined ? [] : [name]).at(0);
  if (found) return shortlistOf(universes).find(({ fund }) => fund === found.fund) ?? found;
  const names = universes.groups.flatMap(({ funds }) => funds.map((fund) => fund.name));
  throw new InputError(`These universes have no fund ${quoted(name ?? '')}.`, suggestion(name ?? '', names));
}

/** A fund that lacks the common period is shown over the part that it has, or else over its last years. */
function fundSpan(universes: RankedUniverses, { fund }: ChosenFund): Span | null {
  const ownEnd = { last: Math.min(fund.lastPriced, universes.span.last), count: universes.span.count };
  return sharedSpan([fund], monthsOpenTo(universes, [fund])) ?? sharedSpan([fund], monthsIn(ownEnd));
}

export function fundPageExhibits(universes: RankedUniverses, chosen: ChosenFund): Exhibit[] {
  const { fund, group } = chosen;
  const span = fundSpan(universes, chosen);
  if (!span)
    return [
      factsTable(universes, chosen),
      ...notes('fund-short', 'No figures', 'plain', [
        `It has no whole month of returns by ${monthLabel(universes.span.last)}.`,
      ]),
    ];
  const last = Math.min(universes.span.last, lifeOf(fund)?.[1] ?? Infinity);
  const ranking = rankFunds(group.funds, span);
  const statistics = fundStatistics(group, ranking);
  const universe = group.name;
  const within = say('page.in', { universe });
  const against = group.benchmark
    ? say('relative.title', { name: reader().name(group.benchmark.name) })
    : say('page.againstMean', { universe });
  const years = calendarPeriods(range(fund.firstPriced + 1, last), 10);
  const figures = [
    ...notes('fund-closed', say('page.stopped'), 'warning', [
      last < universes.span.last ? say('page.ended', { month: monthLabel(last) }) : '',
    ]),
    factsTable(universes, chosen),
    ...peerTable(
      ['fund-ranks', say('page.ranks'), say('page.ranksTo', { month: monthLabel(last), universe })],
      chosen,
      trailingNamed(last),
    ),
    fundGrowth(chosen, ranking),
    ...rankHistory(chosen, last),
    ...(hasPeers(group)
      ? quartileBars(['fund-calendar-quartiles', say('shortlist.years'), say('return')], [group], [chosen], years)
      : []),
    ...peerTable(['fund-calendar', say('page.years'), within], chosen, years),
    standingTable(['fund-risk', say('statistics.title'), within], RISK, chosen, ranking, statistics),
    ...(hasPeers(group) || group.benchmark
      ? [standingTable(['fund-capture', say('page.capture'), against], CAPTURE, chosen, ranking, statistics)]
      : []),
  ];
  return [
    ...translated(figures),
    ...styleOf(universes, chosen),
    ...translated(lookAlikeTable(universes, chosen, span)),
  ];
}
