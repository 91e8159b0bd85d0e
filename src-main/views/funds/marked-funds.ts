import { MONTHS_PER_YEAR, lastDayOf, type Month } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import { memoised } from '../../core/caching';
import { NO_CASH } from '../../core/series/cash';
import { upTo } from '../../core/series/daily';
import { mapMonths } from '../../core/series/monthly';
import { isPresent } from '../../core/stats/basics/missing';
import { standardDeviation } from '../../core/stats/basics/moments';
import { ROOT_OF_MONTHS, compoundYearly } from '../../core/stats/returns/performance';
import { STYLE_MONTHS, factorFit, fundCorrelation, styleOverTime, type StyleIndex } from '../../core/funds/exposures';
import { lifeOf, type Fund, type PeerGroup } from '../../core/funds/fund';
import { shortlistOf, type ChosenFund, type RankedUniverses } from '../../core/funds/ranked-universes';
import { rolling, rollingPercentiles, rollingSharpe } from '../../core/funds/rolling';
import { monthLabel, reader, say, spanLabel } from '../../display/languages/reader';
import { notes, row, rowOf, table } from '../building/exhibits';
import { monthlyChart, type ValueByMonth } from '../building/monthly-chart';
import { crisisTables, monthByYearTable, worstDrawdownsTable } from '../building/track-record';
import { cashFootnote, fundColumns } from './peer-words';

const ROLLING_MONTHS = 36;

function rollingCharts(universes: RankedUniverses, chosen: ChosenFund[]): ChartExhibit[] {
  const { months, groups, settings } = universes;
  const count = months.length > ROLLING_MONTHS + MONTHS_PER_YEAR ? ROLLING_MONTHS : MONTHS_PER_YEAR;
  if (months.length <= count && !settings.years) return [];
  const percentilesIn = memoised((group: PeerGroup) => rollingPercentiles(group, count));
  const chart = (
    id: string,
    title: string,
    unit: Unit,
    at: (each: ChosenFund) => ValueByMonth,
    detail = '',
  ): ChartExhibit =>
    monthlyChart(universes, {
      id,
      title,
      unit,
      measure: say('marked.window', { count, detail }),
      width: 'half',
      axis: unit === 'count' ? 'rank' : undefined,
      // A few years would leave little to draw, so their windows reach back before them.
      lead: settings.years ? 0 : 1 - count,
      lines: chosen.map((each) => ({ name: each.fund.name, colour: each.colour, style: 'line', at: at(each) })),
    });
  const overZero = groups[0].cash === NO_CASH ? 'zero' : '';
  return [
    chart('rolling-return', say('marked.return'), 'percent', ({ fund }) => rolling(fund, count, compoundYearly)),
    chart('rolling-volatility', say('marked.volatility'), 'percent', ({ fund }) =>
      rolling(fund, count, (returns) => standardDeviation(returns) * ROOT_OF_MONTHS),
    ),
    ...(groups[0].hasRatiosOverCash
      ? [
          chart(
            'rolling-sharpe',
            say('marked.sharpe'),
            'ratio',
            ({ fund, group }) => rollingSharpe(fund, count, group.cash),
            overZero,
          ),
        ]
      : []),
    chart(
      'rolling-rank',
      say('marked.rank'),
      'count',
      ({ fund, group }) =>
        (month) =>
          percentilesIn(group)(fund, month),
      'rank',
    ),
  ];
}

function correlationMaps(universes: RankedUniverses, chosen: ChosenFund[]): TableExhibit[] {
  const { months } = universes;
  const rows = chosen.map(({ fund }) => ({
    ...row(
      fund.name,
      chosen.map((other) => fundCorrelation(fund, other.fund, months)),
    ),
    fund: fund.name,
  }));
  const map = table(
    ['correlations', say('correlations.title'), say('marked.pairs', { period: spanLabel(months) })],
    fundColumns(chosen),
    rows,
  );
  return chosen.length > 1 ? [{ ...map, shading: { centre: 0, reach: 1 } }] : [];
}

function factorTable({ months, groups, span }: RankedUniverses, chosen: ChosenFund[], factors: Fund[]): TableExhibit {
  const fits = chosen.map(({ fund, group }) => factorFit(fund, factors, group.cash, months));
  return table(
    ['factors', say('marked.factors'), say('marked.overCash', { period: spanLabel(months) })],
    fundColumns(chosen),
    [
      rowOf(say('statistic.alphaYearly'), fits, 'alpha', 'percent'),
      rowOf(
        say('marked.t'),
        fits,
        'alphaTStatistic',
        'ratio',
        'Beyond ±2, it is more than chance usually gives (HC1).',
      ),
      ...factors.map(({ name }, index) =>
        row(
          name,
          fits.map(({ loadings }) => loadings[index]),
        ),
      ),
      rowOf(say('statistic.rSquared'), fits, 'rSquared'),
      rowOf(say('months'), fits, 'months', 'count'),
    ],
    groups[0].cash === NO_CASH ? say('marked.overZero') : cashFootnote(groups[0], span),
  );
}

/** A note in its place, where the fund's history is too short. */
export function styleExhibit(
  id: string,
  { fund }: ChosenFund,
  styles: readonly StyleIndex[],
  all: readonly Month[],
): Exhibit[] {
  const weights = styleOverTime(fund, styles, all);
  const months = [...weights.keys()];
  const title = say('marked.style', { name: reader().name(fund.name) });
  const measure = say('marked.mix', { count: STYLE_MONTHS });
  if (months.length === 0) return notes(id, title, 'plain', [say('marked.noStyle', { count: STYLE_MONTHS })]);
  // One month makes no area to draw.
  if (months.length === 1) {
    const mix = styles.map(({ name }, place) => row(name, [weights.get(months[0])?.[place]], 'percent'));
    return [
      table([id, title, say('marked.mixTo', { mix: measure, month: monthLabel(months[0]) })], [say('weight')], mix),
    ];
  }
  return [
    monthlyChart(
      { months },
      {
        id,
        title,
        measure,
        unit: 'percent',
        lines: styles.map(({ name }, colour) => ({
          name,
          colour,
          style: 'stack',
          at: (month) => weights.get(month)?.[colour] ?? NaN,
        })),
      },
    ),
  ];
}

/** The shortlisted funds in depth, one beside another. */
export function markedFundExhibits(universes: RankedUniverses): Exhibit[] {
  const { factors, styles } = universes;
  const chosen = shortlistOf(universes).filter(({ fund }) => lifeOf(fund));
  const { last } = universes.span;
  const records = chosen
    .map(({ fund: { name, total, series, stale }, colour }) => ({
      name,
      stale,
      colour,
      total: mapMonths(total, (value, month) => (month > last ? NaN : value)),
      daily: series.basis === 'total' ? upTo(series.dailyPath(), lastDayOf(last)) : null,
    }))
    .filter(({ total }) => total.values.some(isPresent));
  if (chosen.length === 0) return [];
  return [
    ...rollingCharts(universes, chosen),
    ...correlationMaps(universes, chosen),
    ...crisisTables(records),
    ...(factors.length > 0 ? [factorTable(universes, chosen, factors)] : []),
    ...(styles.length > 1
      ? chosen.flatMap((each, place) => styleExhibit(`style-${place + 1}`, each, styles, universes.months))
      : []),
    ...records.flatMap((record, place) => [
      monthByYearTable(record, `months-${place + 1}`),
      worstDrawdownsTable(record, `drawdowns-${place + 1}`),
    ]),
  ];
}
