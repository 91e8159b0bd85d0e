import { MONTHS_PER_YEAR, lastDayOf, parseIsoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import type { PortfolioSubject } from '../../contract/portfolios/subject';
import { attributionByGroup, attributionByHolding, type Attribution } from '../../core/portfolios/attribution';
import { correlationsOf } from '../../core/portfolios/holdings';
import { stressOf, type DaySpan, type Stress } from '../../core/portfolios/stress';
import { riskClassOf, type RiskClass } from '../../core/risk/risk-class';
import type { ImportedSeries, ReturnSeries } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import type { Contribution } from '../../core/study/contribution';
import { BLANK } from '../../display/format';
import { dateLabel, periodLabel, reader, say } from '../../display/languages/reader';
import { row, rowOf, table, type Heading } from '../building/exhibits';
import { CRISES, crisisTables } from '../building/track-record';
import { fieldWords } from '../building/weights';
import type { Comparison } from '../strategies/comparison';
import { recordOf } from '../strategies/return-tables';
import { asOfWords, columnsFor, type ShownPortfolios } from './shown-portfolios';

const MOST_CORRELATED = 12;
/** Under this, a share shows as 0.00%. */
export const LEAST_SHARE = 5e-5;

/** A row for each part, and then cash, costs and the total. */
export function attributionTable(heading: Heading, { parts, cash, costs }: Attribution, total: number): TableExhibit {
  const inCash = 1 - sum(parts.map(({ meanWeight }) => meanWeight));
  const line = (label: string, weight: number | string, own: Contribution, look?: TableRow['look']): TableRow => ({
    ...row(label, [weight, own.contribution, own.riskShare], 'percent'),
    look,
  });
  const isNoticeable = (value: number): boolean => Math.abs(value) >= LEAST_SHARE;
  return table(
    heading,
    [
      say('meanWeight'),
      { label: say('attribution.contribution'), hint: 'Points of the cumulative return.', decimals: 2, isSigned: true },
      { label: say('term.riskShare'), hint: 'Of the variance of monthly returns.' },
    ],
    [
      ...parts.map((part) => ({ ...line(part.name, part.meanWeight, part), fund: part.name })),
      ...([inCash, cash.contribution].some(isNoticeable) ? [line(say('cash'), inCash, cash, 'quiet')] : []),
      ...(isNoticeable(costs.contribution) ? [line(say('contribution.costs'), '', costs, 'quiet')] : []),
      line(say('total'), 1, { contribution: total, riskShare: costs.riskShare === null ? null : 1 }, 'total'),
    ],
  );
}

function correlationTables({ own, comparison }: ShownPortfolios): TableExhibit[] {
  const holdings = own.holdings.slice(0, MOST_CORRELATED);
  if (holdings.length < 2 || comparison.months.length < MONTHS_PER_YEAR) return [];
  const rows = correlationsOf(own, holdings).map((values, place) =>
    row(`${place + 1}. ${holdings[place].name}`, values, 'ratio'),
  );
  const heading = say('correlations.subtitle', {
    isCut: holdings.length < own.holdings.length,
    count: MOST_CORRELATED,
    period: comparison.period,
  });
  return [
    {
      ...table(
        ['correlations', say('correlations.title'), heading],
        holdings.map((_, place) => String(place + 1)),
        rows,
      ),
      shading: { centre: 0, reach: 1.6 },
    },
  ];
}

export function riskClassesOf({ all, comparison }: ShownPortfolios): RiskClass[] {
  return all.map(({ result }) => riskClassOf(result.backtest.series, comparison.run.cash, result.next.month - 1));
}

function riskClassTable(shown: ShownPortfolios): TableExhibit {
  const classes = riskClassesOf(shown);
  return table(
    ['risk-class', say('class.title'), say('class.subtitle', { date: asOfWords(shown) })],
    columnsFor(shown.all.map(({ entry }) => entry)),
    [
      rowOf(say('class.ucits'), classes, 'srri', 'count'),
      rowOf(say('class.volatility'), classes, 'volatility', 'percent'),
      rowOf(say('class.priips'), classes, 'mrm', 'count'),
    ],
    say('class.indicative'),
    classes.some(({ srri, mrm }) => srri === null || mrm === null) ? `${BLANK} ${say('class.blank')}` : '',
  );
}

/** A crisis, or the user's own dates. */
interface NamedSpan extends DaySpan {
  name: string;
  period: string;
  isOwn?: boolean;
}

function spansAskedFor({ ownDates: { from, to } = {} }: PortfolioSubject): NamedSpan[] {
  const crises = CRISES.map(([name, ...ends]) => {
    const [first, last] = ends.map(parseIsoMonth);
    return { name: say(name), period: periodLabel(first, last), from: lastDayOf(first - 1), to: lastDayOf(last) };
  });
  if (!from || !to) return crises;
  if (from >= to) throw new InputError('Your own dates end before they start.', 'Choose a later last day.');
  return [
    {
      name: say('crises.own'),
      isOwn: true,
      period: say('period', { first: dateLabel(from), last: dateLabel(to) }),
      from: parseIsoDay(from),
      to: parseIsoDay(to),
    },
    ...crises,
  ];
}

interface Crises {
  /** With a stress for each portfolio on show. */
  rows: { span: NamedSpan; stresses: Stress[] }[];
  /** The names of the holdings that had no prices, a proxy, or a suspect price, in any of them. */
  lacking: string[];
  filledIn: string[];
  suspect: string[];
  isManaged: boolean;
}

/** Today's real holdings, put through each crisis that they have a history for. */
function crisesOf({ subject, all, comparison: { whole }, nameOf }: ShownPortfolios): Crises {
  const proxies = new Map(Object.entries(subject.proxies));
  const withProxy = ({ reference }: ImportedSeries): ReturnSeries | undefined => {
    const name = proxies.get(reference);
    return name === undefined ? undefined : whole.backtest(name).series;
  };
  const rows = spansAskedFor(subject)
    .map((span) => ({ span, stresses: all.map(({ positions }) => stressOf(positions, span, whole.cash, withProxy)) }))
    .filter(({ span, stresses }) => span.isOwn ?? stresses.some(({ total }) => isPresent(total)));
  const namesOf = (key: 'lacking' | 'filledIn' | 'suspect'): string[] => [
    ...new Set(rows.flatMap(({ stresses }) => stresses.flatMap((each) => each[key].map(nameOf)))),
  ];
  const isManaged = all.some(({ result }) =>
    result.backtest.series.origin.layers.some(({ type }) => type === 'managed'),
  );
  return { rows, lacking: namesOf('lacking'), filledIn: namesOf('filledIn'), suspect: namesOf('suspect'), isManaged };
}

export function stressTables(shown: ShownPortfolios): TableExhibit[] {
  const { names } = reader();
  const { rows, lacking, filledIn, suspect, isManaged } = crisesOf(shown);
  if (rows.length === 0) return [];
  const label = ({ span, stresses }: Crises['rows'][number]): string => {
    const name = stresses.some((each) => each.filledIn.length > 0)
      ? say('crises.withProxy', { name: span.name })
      : span.name;
    return stresses.some((each) => each.suspect.length > 0) ? say('crises.withSuspect', { name }) : name;
  };
  return [
    table(
      ['crises', say('crises.title'), say('crises.subtitle')],
      [say('periodHeading'), ...columnsFor(shown.all.map(({ entry }) => entry))],
      rows.map((each) => row(label(each), [each.span.period, ...each.stresses.map(({ total }) => total)], 'percent')),
      lacking.length > 0 ? say('crises.lacking', { names: names(lacking) }) : '',
      filledIn.length > 0 ? say('crises.proxy', { names: names(filledIn) }) : '',
      suspect.length > 0 ? say('crises.suspect', { names: names(suspect) }) : '',
      isManaged ? say('crises.managed') : '',
    ),
  ];
}

/** Unlike a stress, each rule trades on through the crisis. */
export function runningCrises({ entries }: Comparison): TableExhibit[] {
  return crisisTables(entries.map((entry) => recordOf(entry))).map((each) => ({
    ...each,
    id: 'crises-running',
    title: say('crises.running'),
    subtitle: say('crises.runningNote'),
  }));
}

export function riskExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, grouping, comparison } = shown;
  const { cash } = comparison.run;
  const hasRules = shown.all.some(({ result }) =>
    result.backtest.series.origin.layers.some(
      (layer) => ['managed', 'optimised'].includes(layer.type) || 'universe' in layer,
    ),
  );
  const tableOf = (id: string, title: string, attribution: Attribution): TableExhibit =>
    attributionTable(
      [id, title, `${own.entry.label}, ${comparison.period}`],
      attribution,
      own.result.stats.cumulative ?? NaN,
    );
  const byGroup =
    grouping &&
    tableOf(
      'contribution-by-group',
      say('attribution.group', { field: fieldWords(grouping.fact) }),
      attributionByGroup(own, cash, grouping.groupOf),
    );
  return [
    tableOf('contribution', say('attribution.holding'), attributionByHolding(own, cash)),
    ...(byGroup ? [byGroup] : []),
    ...stressTables(shown),
    ...(hasRules ? runningCrises(shown.todaysMixes()) : []),
    riskClassTable(shown),
    ...correlationTables(shown),
  ];
}
