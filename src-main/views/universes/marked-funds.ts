import { MONTHS_PER_YEAR, lastDayOf, spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import { memoised } from '../../core/caching';
import { upTo } from '../../core/series/daily';
import { mapMonths } from '../../core/series/monthly';
import type { ReturnSeries } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/missing';
import { standardDeviation } from '../../core/stats/moments';
import { ROOT_OF_MONTHS, compoundYearly, sharpeRatio } from '../../core/stats/performance';
import { STYLE_MONTHS, factorFit, fundCorrelation, overCash, styleOverTime } from '../../core/universes/exposures';
import type { PeerGroup } from '../../core/universes/peer-group';
import { markedFunds, type MarkedFund, type RankedUniverses } from '../../core/universes/ranked-universes';
import { rolling, rollingRanks } from '../../core/universes/rolling';
import { notes, row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { crisisTables, monthByYearTable, worstDrawdownsTable } from '../building/track-record';

const ROLLING_MONTHS = 36;

function rollingCharts(universes: RankedUniverses, funds: MarkedFund[]): ChartExhibit[] {
  const count = universes.months.length > ROLLING_MONTHS + MONTHS_PER_YEAR ? ROLLING_MONTHS : MONTHS_PER_YEAR;
  if (universes.months.length <= count) return [];
  const ranksIn = memoised((group: PeerGroup) => rollingRanks(group, count));
  const chart = (
    id: string,
    title: string,
    unit: Unit,
    at: (fund: MarkedFund) => (month: Month) => number,
    detail = '',
  ): ChartExhibit =>
    monthlyChart(universes, {
      id,
      title,
      unit,
      measure: `Over ${count} months${detail}`,
      width: 'half',
      lead: 1 - count,
      lines: funds.map((fund) => ({ name: fund.name, colour: fund.colour, style: 'line', at: at(fund) })),
    });
  return [
    chart('rolling-return', 'Rolling return a year', 'percent', ({ total }) => rolling(total, count, compoundYearly)),
    chart('rolling-volatility', 'Rolling volatility', 'percent', ({ total }) =>
      rolling(total, count, (window) => standardDeviation(window) * ROOT_OF_MONTHS),
    ),
    chart('rolling-sharpe', 'Rolling Sharpe ratio', 'ratio', (fund) =>
      rolling(overCash(fund, fund.group.cash), count, sharpeRatio),
    ),
    chart(
      'rolling-rank',
      'Rolling rank by return',
      'count',
      ({ name, group }) => {
        const place = group.funds.findIndex((fund) => fund.name === name);
        return (month) => ranksIn(group)(month)[place];
      },
      '; 1 is best',
    ),
  ];
}

function correlationMaps({ months }: RankedUniverses, funds: MarkedFund[]): TableExhibit[] {
  const rows = funds.map((fund) =>
    row(
      fund.name,
      funds.map((other) => fundCorrelation(fund, other, months)),
    ),
  );
  const map = table(
    ['correlations', 'Correlations', `Of the monthly returns that each pair has, ${spanLabel(months)}`],
    funds.map(({ name }) => name),
    rows,
  );
  return funds.length > 1 ? [{ ...map, shading: { centre: 0, reach: 1 } }] : [];
}

function factorTable({ months }: RankedUniverses, funds: MarkedFund[], factors: ReturnSeries[]): TableExhibit {
  const fits = funds.map((fund) => factorFit(fund, factors, fund.group.cash, months));
  return table(
    ['factors', 'Factor regression', `Monthly returns over cash, ${spanLabel(months)}`],
    funds.map(({ name, colour }) => ({ label: name, colour })),
    [
      rowOf('Alpha a year', fits, 'alpha', 'percent'),
      rowOf(
        'Its t-statistic',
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
      rowOf('R²', fits, 'rSquared'),
      rowOf('Months', fits, 'months', 'count'),
    ],
  );
}

function styleChart(universes: RankedUniverses, fund: MarkedFund, place: number, styles: ReturnSeries[]): ChartExhibit {
  const weights = styleOverTime(fund, styles, fund.group.cash, universes.months);
  const months = [...weights.keys()];
  if (months.length === 0)
    throw new InputError(
      `${quoted(fund.name)} does not share ${STYLE_MONTHS} months in a row with the style indices.`,
      'Choose other indices, or a longer period.',
    );
  return monthlyChart(
    { months },
    {
      id: `style-${place + 1}`,
      title: `Style: ${fund.name}`,
      measure: `The long-only mix of indices that tracks it best over ${STYLE_MONTHS} months`,
      unit: 'percent',
      lines: styles.map(({ name }, colour) => ({
        name,
        colour,
        style: 'stack',
        at: (month) => weights.get(month)?.[colour] ?? NaN,
      })),
    },
  );
}

/** The marked funds, one beside another. */
export function markedFundExhibits(
  universes: RankedUniverses,
  seriesOf: (reference: string) => ReturnSeries,
): Exhibit[] {
  const funds = markedFunds(universes).filter(({ total }) => total.values.some(isPresent));
  if (funds.length === 0)
    return notes('none-marked', 'No fund is marked', 'plain', [
      'Tick one or a few in the fund table, and they are shown here.',
    ]);
  const [factors, styles] = [universes.settings.factors, universes.settings.styles].map((references = []) =>
    references.map(seriesOf),
  );
  const last = universes.months[universes.months.length - 1];
  const records = funds
    .map(({ name, colour, total, daily }) => ({
      name,
      colour,
      total: mapMonths(total, (value, month) => (month > last ? NaN : value)),
      daily: upTo(daily(), lastDayOf(last)),
    }))
    .filter(({ total }) => total.values.some(isPresent));
  return [
    ...rollingCharts(universes, funds),
    ...correlationMaps(universes, funds),
    ...crisisTables(records),
    ...(factors.length > 0 ? [factorTable(universes, funds, factors)] : []),
    ...(styles.length > 1 ? funds.map((fund, place) => styleChart(universes, fund, place, styles)) : []),
    ...records.flatMap((record, place) => [
      monthByYearTable(record, `months-${place + 1}`),
      worstDrawdownsTable(record, `drawdowns-${place + 1}`),
    ]),
  ];
}
