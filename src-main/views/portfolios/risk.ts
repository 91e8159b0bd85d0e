import { MONTHS_PER_YEAR, lastDayOf, parseIsoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed } from '../../contract/basics/wording';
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
import { dateLabel, periodLabel } from '../../display/languages/reader';
import { row, rowOf, table } from '../building/exhibits';
import { CRISES } from '../building/track-record';
import { asOfWords, columnsFor, type ShownPortfolios } from './shown-portfolios';

const MOST_CORRELATED = 12;

function attributionTable(
  id: string,
  title: string,
  { own, comparison }: ShownPortfolios,
  { parts, cash, costs }: Attribution,
): TableExhibit {
  const inCash = 1 - sum(parts.map(({ meanWeight }) => meanWeight));
  const line = (label: string, weight: number | string, { contribution, riskShare }: Contribution): TableRow =>
    row(label, [weight, contribution, riskShare], 'percent');
  const isNoticeable = (value: number): boolean => Math.abs(value) >= 5e-5;
  return table(
    [id, title, `${own.entry.label}, ${comparison.period}`],
    [
      'Mean weight',
      { label: 'Contribution', hint: 'Points of the cumulative return.' },
      { label: 'Share of risk', hint: 'Of the variance of monthly returns.' },
    ],
    [
      ...parts.map((part) => ({ ...line(part.name, part.meanWeight, part), fund: part.name })),
      ...(isNoticeable(inCash) ? [line('Cash', inCash, cash)] : []),
      ...(isNoticeable(costs.contribution) ? [line('Fee and trading costs', '', costs)] : []),
      line('Total', 1, {
        contribution: own.result.stats.cumulative ?? NaN,
        riskShare: costs.riskShare === null ? null : 1,
      }),
    ],
  );
}

function correlationTables({ own, comparison }: ShownPortfolios): TableExhibit[] {
  const holdings = own.holdings.slice(0, MOST_CORRELATED);
  if (holdings.length < 2 || comparison.months.length < MONTHS_PER_YEAR) return [];
  const rows = correlationsOf(own, holdings).map((values, place) =>
    row(`${place + 1}. ${holdings[place].name}`, values, 'ratio'),
  );
  const which = holdings.length < own.holdings.length ? `the ${MOST_CORRELATED} largest holdings’ ` : '';
  const heading = `Of ${which}monthly returns, ${comparison.period}`;
  return [
    {
      ...table(
        ['correlations', 'Correlations', heading],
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
    ['risk-class', 'Risk class', `From 1 to 7, on the five years to ${asOfWords(shown)}`],
    columnsFor(shown.all.map(({ entry }) => entry)),
    [
      rowOf('UCITS class', classes, 'srri', 'count'),
      rowOf('Volatility behind it', classes, 'volatility', 'percent'),
      rowOf('PRIIPs market risk class', classes, 'mrm', 'count'),
    ],
    'Both classes are indicative.',
    classes.some(({ srri, mrm }) => srri === null || mrm === null)
      ? `${BLANK} It needs five years of history, and the PRIIPs class daily prices.`
      : '',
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
    return { name, period: periodLabel(first, last), from: lastDayOf(first - 1), to: lastDayOf(last) };
  });
  if (!from || !to) return crises;
  if (from >= to) throw new InputError('Your own dates end before they start.', 'Choose a later last day.');
  return [
    {
      name: 'Your own dates',
      isOwn: true,
      period: `${dateLabel(from)} to ${dateLabel(to)}`,
      from: parseIsoDay(from),
      to: parseIsoDay(to),
    },
    ...crises,
  ];
}

export interface Crises {
  /** With a stress for each portfolio on show. */
  rows: { span: NamedSpan; stresses: Stress[] }[];
  /** The names of the holdings that had no prices, a proxy, or a suspect price, in any of them. */
  lacking: string[];
  filledIn: string[];
  suspect: string[];
  isManaged: boolean;
}

/** Today's real holdings, put through each crisis that they have a history for. */
export function crisesOf({ subject, all, comparison: { whole }, nameOf }: ShownPortfolios): Crises {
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

function stressTables(shown: ShownPortfolios): TableExhibit[] {
  const { rows, lacking, filledIn, suspect, isManaged } = crisesOf(shown);
  if (rows.length === 0) return [];
  const label = ({ span, stresses }: Crises['rows'][number]): string =>
    span.name +
    (stresses.some((each) => each.filledIn.length > 0) ? ' (with a proxy)' : '') +
    (stresses.some((each) => each.suspect.length > 0) ? ' (suspect price)' : '');
  return [
    table(
      ['crises', 'Today’s holdings in past crises', 'Bought at the start and left alone, before the fee'],
      ['Period', ...columnsFor(shown.all.map(({ entry }) => entry))],
      rows.map((each) => row(label(each), [each.span.period, ...each.stresses.map(({ total }) => total)], 'percent')),
      lacking.length > 0 ? `${BLANK} There are no prices at these dates for ${listed(lacking)}.` : '',
      filledIn.length > 0 ? `A proxy stands in for ${listed(filledIn)}.` : '',
      suspect.length > 0
        ? `A price of ${listed(suspect)} more than doubles or halves there, and is not confirmed.`
        : '',
      isManaged ? 'A volatility target is held at today’s exposure here, and does not react.' : '',
    ),
  ];
}

export function riskExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, grouping } = shown;
  const { cash } = shown.comparison.run;
  return [
    attributionTable('contribution', 'Return and risk by holding', shown, attributionByHolding(own, cash)),
    ...(grouping
      ? [
          attributionTable(
            'contribution-by-group',
            `Return and risk by ${grouping.fact.toLowerCase()}`,
            shown,
            attributionByGroup(own, cash, grouping.groupOf),
          ),
        ]
      : []),
    ...stressTables(shown),
    riskClassTable(shown),
    ...correlationTables(shown),
  ];
}
