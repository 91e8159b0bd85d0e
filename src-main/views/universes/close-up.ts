import { MONTHS_PER_YEAR, lastDayOf, type Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import { memoised } from '../../core/caching';
import { excessReturns, totalReturns } from '../../core/series/cash';
import { upTo } from '../../core/series/daily';
import { mapMonths, valueAt, valuesAt, wholeWindow, type MonthlySeries } from '../../core/series/monthly';
import type { ReturnSeries } from '../../core/series/return-series';
import { correlation } from '../../core/stats/covariance';
import { isPresent } from '../../core/stats/missing';
import { standardDeviation } from '../../core/stats/moments';
import { ROOT_OF_MONTHS, compoundYearly, sharpeRatio } from '../../core/stats/performance';
import { percentileRanks } from '../../core/stats/ranks';
import { regress } from '../../core/stats/regression';
import { styleWeights } from '../../core/stats/style';
import { notes, row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { crisisTables, monthByYearTable, worstDrawdownsTable } from '../building/track-record';
import { markedFunds, type Field, type MarkedFund } from './field';

const ROLLING_MONTHS = 36;
const FEWEST_SHARED_MONTHS = 12;

function overCash({ total, group }: MarkedFund): MonthlySeries {
  return mapMonths(total, (value, month) => value - group.cash(month));
}

function sharedMonths(months: readonly Month[], all: readonly MonthlySeries[]): Month[] {
  return months.filter((month) => all.every((series) => isPresent(valueAt(series, month))));
}

function rollingCharts(field: Field, funds: MarkedFund[]): ChartExhibit[] {
  const count = field.months.length > ROLLING_MONTHS + MONTHS_PER_YEAR ? ROLLING_MONTHS : MONTHS_PER_YEAR;
  if (field.months.length <= count) return [];
  const over =
    (series: MonthlySeries, measure: (window: Float64Array) => number) =>
    (month: Month): number => {
      const window = wholeWindow(series, month, count);
      return window ? measure(window) : NaN;
    };
  const ranksIn = memoised((group: MarkedFund['group']) =>
    memoised((month: Month) => percentileRanks(group.funds.map(({ total }) => over(total, compoundYearly)(month)))),
  );
  const chart = (
    id: string,
    title: string,
    unit: Unit,
    at: (fund: MarkedFund) => (month: Month) => number,
    detail = '',
  ): ChartExhibit =>
    monthlyChart(field, {
      id,
      title,
      unit,
      measure: `Over ${count} months${detail}`,
      width: 'half',
      lead: 1 - count,
      lines: funds.map((fund) => ({ name: fund.name, colour: fund.colour, style: 'line', at: at(fund) })),
    });
  return [
    chart('rolling-return', 'Rolling return a year', 'percent', ({ total }) => over(total, compoundYearly)),
    chart('rolling-volatility', 'Rolling volatility', 'percent', ({ total }) =>
      over(total, (window) => standardDeviation(window) * ROOT_OF_MONTHS),
    ),
    chart('rolling-sharpe', 'Rolling Sharpe ratio', 'ratio', (fund) => over(overCash(fund), sharpeRatio)),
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

function correlationMaps({ months, period }: Field, funds: MarkedFund[]): TableExhibit[] {
  const rows = funds.map((fund) =>
    row(
      fund.name,
      funds.map((other) => {
        const shared = sharedMonths(months, [fund.total, other.total]);
        return shared.length < FEWEST_SHARED_MONTHS
          ? NaN
          : correlation(valuesAt(fund.total, shared), valuesAt(other.total, shared));
      }),
    ),
  );
  const map = table(
    ['correlations', 'Correlations', `Of the monthly returns that each pair has, ${period}`],
    funds.map(({ name }) => name),
    rows,
  );
  return funds.length > 1 ? [{ ...map, shading: { centre: 0, reach: 1 } }] : [];
}

function wholeMonths(series: ReturnSeries, returns: MonthlySeries): MonthlySeries {
  return mapMonths(returns, (value, month) => (series.partial.has(month) ? NaN : value));
}

function factorTable({ months, period }: Field, funds: MarkedFund[], factors: ReturnSeries[]): TableExhibit {
  const fits = funds.map((fund) => {
    const [own, ...others] = [
      overCash(fund),
      ...factors.map((factor) => wholeMonths(factor, excessReturns(factor, fund.group.cash))),
    ];
    const shared = sharedMonths(months, [own, ...others]);
    const fit = within(quoted(fund.name), () =>
      regress(
        valuesAt(own, shared),
        others.map((series) => valuesAt(series, shared)),
      ),
    );
    return { ...fit, errors: fit.errors(), count: shared.length };
  });
  return table(
    ['factors', 'Factor regression', `Monthly returns over cash, ${period}`],
    funds.map(({ name, colour }) => ({ label: name, colour })),
    [
      row(
        'Alpha a year',
        fits.map(({ coefficients }) => coefficients[0] * MONTHS_PER_YEAR),
        'percent',
      ),
      row(
        'Its t-statistic',
        fits.map(({ coefficients, errors }) => coefficients[0] / errors[0]),
        'ratio',
        'Beyond ±2, it is more than chance usually gives (HC1).',
      ),
      ...factors.map(({ name }, index) =>
        row(
          name,
          fits.map(({ coefficients }) => coefficients[index + 1]),
        ),
      ),
      rowOf('R²', fits, 'rSquared'),
      rowOf('Months', fits, 'count', 'count'),
    ],
  );
}

function styleChart(field: Field, fund: MarkedFund, place: number, styles: ReturnSeries[]): ChartExhibit {
  const indices = styles.map((style) => wholeMonths(style, totalReturns(style, fund.group.cash)));
  const weightsAt = memoised((month: Month) => {
    const [own, ...others] = [fund.total, ...indices].map((series) => wholeWindow(series, month, ROLLING_MONTHS));
    return own && others.every((window) => window !== null) ? styleWeights(own, others) : null;
  });
  const months = field.months.filter(weightsAt);
  if (months.length === 0)
    throw new InputError(
      `${quoted(fund.name)} does not share ${ROLLING_MONTHS} months in a row with the style indices.`,
      'Choose other indices, or a longer period.',
    );
  return monthlyChart(
    { months },
    {
      id: `style-${place + 1}`,
      title: `Style: ${fund.name}`,
      measure: `The long-only mix of indices that tracks it best over ${ROLLING_MONTHS} months`,
      unit: 'percent',
      lines: styles.map(({ name }, colour) => ({
        name,
        colour,
        style: 'stack',
        at: (month) => weightsAt(month)?.[colour] ?? NaN,
      })),
    },
  );
}

/** The marked funds, one beside another. */
export function closeUpExhibits(field: Field, seriesOf: (reference: string) => ReturnSeries): Exhibit[] {
  const funds = markedFunds(field).filter(({ total }) => total.values.some(isPresent));
  if (funds.length === 0)
    return notes('none-marked', 'No fund is marked', 'plain', [
      'Tick one or a few in the fund table, and they are shown here.',
    ]);
  const [factors, styles] = [field.board.factors, field.board.styles].map((references = []) =>
    references.map(seriesOf),
  );
  const last = field.months[field.months.length - 1];
  const records = funds
    .map(({ name, colour, total, daily }) => ({
      name,
      colour,
      total: mapMonths(total, (value, month) => (month > last ? NaN : value)),
      daily: upTo(daily(), lastDayOf(last)),
    }))
    .filter(({ total }) => total.values.some(isPresent));
  return [
    ...rollingCharts(field, funds),
    ...correlationMaps(field, funds),
    ...crisisTables(records),
    ...(factors.length > 0 ? [factorTable(field, funds, factors)] : []),
    ...(styles.length > 1 ? funds.map((fund, place) => styleChart(field, fund, place, styles)) : []),
    ...records.flatMap((record, place) => [
      monthByYearTable(record, `months-${place + 1}`),
      worstDrawdownsTable(record, `drawdowns-${place + 1}`),
    ]),
  ];
}
