import { isoMonth, spanLabel } from '../../contract/basics/calendar';
import type { TableColumn, TableExhibit, Unit } from '../../contract/exhibits/exhibit';
import { calendarPeriods, returnOver, trailingPeriods } from '../../core/series/periods';
import { percentileRanks } from '../../core/stats/ranks';
import { fundStatistics, type FundStatistics } from '../../core/universes/fund-statistics';
import { lifeOf, type RankedUniverses } from '../../core/universes/ranked-universes';
import { BLANK } from '../../display/format';
import { row, table } from '../building/exhibits';

const STATISTICS: [label: string, key: keyof FundStatistics, unit: Unit, hint: string][] = [
  ['Return a year', 'cagr', 'percent', 'Compound growth over the common period.'],
  ['Cumulative return', 'cumulative', 'percent', 'Over the common period.'],
  ['Volatility', 'volatility', 'percent', 'Standard deviation of monthly returns × √12.'],
  ['Mean over cash', 'meanExcess', 'percent', 'Mean monthly return over cash × 12.'],
  ['Sharpe ratio', 'sharpe', 'ratio', 'Mean return over cash ÷ its standard deviation × √12.'],
  ['Sortino ratio', 'sortino', 'ratio', 'As Sharpe, over the root mean square of shortfalls to cash.'],
  ['Maximum drawdown', 'maxDrawdown', 'percent', 'The worst fall from a peak, at month ends.'],
  ['Calmar ratio', 'calmar', 'ratio', 'Return a year ÷ maximum drawdown, both over the common period.'],
  ['Omega ratio', 'omega', 'ratio', 'The sum of gains over cash ÷ the sum of shortfalls to it.'],
  ['Skewness', 'skewness', 'ratio', 'As SKEW in Excel.'],
  ['Excess kurtosis', 'excessKurtosis', 'ratio', 'As KURT in Excel.'],
  ['VaR 95%', 'valueAtRisk', 'percent', 'The monthly loss passed one month in twenty.'],
  ['CVaR 95%', 'tailLoss', 'percent', 'The mean loss in the worst twentieth of months.'],
  ['Best month', 'bestMonth', 'percent', 'In the common period.'],
  ['Worst month', 'worstMonth', 'percent', 'In the common period.'],
  ['Best 12 months', 'bestYear', 'percent', 'Any twelve in a row.'],
  ['Worst 12 months', 'worstYear', 'percent', 'Any twelve in a row.'],
  ['Alpha', 'alpha', 'percent', "The intercept of the return over cash on the benchmark's, × 12."],
  ['Beta', 'beta', 'ratio', 'The slope on the benchmark.'],
  ['Tracking error', 'trackingError', 'percent', 'Standard deviation of the difference from the benchmark × √12.'],
  ['Information ratio', 'informationRatio', 'ratio', 'Mean difference from the benchmark × 12 ÷ tracking error.'],
  ['Up capture', 'upCapture', 'percent', "Geometric mean return ÷ the benchmark's, in the months that it rose."],
  ['Down capture', 'downCapture', 'percent', "Geometric mean return ÷ the benchmark's, in the months that it fell."],
];

const RANK_FORMULA =
  'A rank runs from 1, the best in its universe, to 100: 1 + 99 × (funds that did better) ÷ (funds − 1), rounded down. Ties share a rank.';
const USUAL_COLUMNS = [
  'Universe',
  '1 year',
  '3 years',
  'Return a year',
  'Volatility',
  'Sharpe ratio',
  'Maximum drawdown',
  'Rank: return',
  'Rank: Sharpe',
];

/** Every fund of every universe. One that lacks the common period has its own returns, and no statistics or ranks. */
export function fundTable(universes: RankedUniverses): TableExhibit {
  const { settings, groups, months } = universes;
  const trailing = trailingPeriods(months[months.length - 1]);
  const periods = [...trailing, ...calendarPeriods(months, 10).reverse()];
  const rankedPeriods = trailing.slice(1, 4);
  const rankLabels = ['return', 'Sharpe', 'volatility', 'drawdown', ...rankedPeriods.map(({ label }) => label)];

  const rows = groups.flatMap((group) => {
    const figures = fundStatistics(group, months);
    const by = (key: keyof FundStatistics, sign = 1): number[] => figures.map((own) => sign * (own[key] ?? NaN));
    const ranks = [
      by('cumulative'),
      by('sharpe'),
      by('volatility', -1),
      by('maxDrawdown'),
      ...rankedPeriods.map((each) => group.ranked.map(({ total }) => returnOver(total, each))),
    ].map(percentileRanks);
    const places = new Map(group.ranked.map(({ name }, place) => [name, place]));
    return group.funds.map((fund) => {
      const [place, life] = [places.get(fund.name) ?? -1, lifeOf(fund)];
      return row(fund.name, [
        group.name,
        fund.currency ?? '',
        ...(life?.map(isoMonth) ?? ['', '']),
        ...periods.map((each) => returnOver(fund.total, each)),
        ...STATISTICS.map(([, key]) => figures[place]?.[key]),
        ...ranks.map((all) => all[place]),
      ]);
    });
  });
  const columns: TableColumn[] = [
    { label: 'Universe', isGroup: true },
    ...['Currency', 'First month', 'Last month'].map((label) => ({ label })),
    ...periods.map(({ label, count }): TableColumn => ({
      label,
      unit: 'percent',
      hint: count > 12 ? 'A yearly rate.' : 'Not annualised.',
    })),
    ...STATISTICS.map(([label, , unit, hint]) => ({ label, unit, hint })),
    ...rankLabels.map((label): TableColumn => ({ label: `Rank: ${label}`, unit: 'count', hint: RANK_FORMULA })),
  ];
  const shown = settings.columns ?? USUAL_COLUMNS.filter((label) => label !== 'Universe' || groups.length > 1);
  const gap = rows.some(({ values }) => values.includes(null))
    ? `${BLANK} The history does not cover the period. A fund without the whole common period is listed, and not ranked.`
    : '';
  return {
    ...table(
      ['funds', 'Funds', `Statistics for ${spanLabel(months)}; yearly rates above one year`],
      columns.map((column) => ({ ...column, isMinor: !shown.includes(column.label) })),
      rows,
      RANK_FORMULA,
      gap,
    ),
    isList: true,
  };
}
