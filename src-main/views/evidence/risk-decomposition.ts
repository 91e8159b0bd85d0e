import { MONTHS_PER_YEAR, lastDayOf, type Month } from '../../contract/basics/calendar';
import { compoundBetween } from '../../core/series/daily';
import { wholeWindow } from '../../core/series/monthly';
import type { ReturnSeries } from '../../core/series/return-series';
import { fitLine } from '../../core/stats/line-fit';
import { sum, variance } from '../../core/stats/moments';
import { persistenceOf } from '../../core/stats/persistence';
import { countUpTo, range } from '../../core/stats/range';
import { pairedReturns } from '../../core/strategies/selection/windows';
import { percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { FACTOR_NAMES, factorsOf } from './factors';
import {
  benchmarkOf,
  equalWeighted,
  excessOf,
  innermost,
  needs,
  underlying,
  type Analysis,
  type Subject,
} from './subject';

const WINDOW_MONTHS = 6;
const BETA_MONTHS = 36;

function marketOf(subject: Subject): ReturnSeries {
  const strategy = innermost(subject);
  const market =
    benchmarkOf(subject) ??
    factorsOf(subject).find(({ name }) => FACTOR_NAMES.market.test(name)) ??
    ('universe' in strategy ? equalWeighted(subject, strategy) : undefined);
  if (market) return market;
  throw needs('a market', 'Set a benchmark for the study.');
}

function legsOf(subject: Subject): ReturnSeries[] {
  const { run } = subject;
  const strategy = innermost(subject);
  if (strategy.type === 'blend') return strategy.of.slice(0, 6).map(run.context().series);
  if (strategy.type !== 'sort' || !strategy.short) return [];
  const { long, short, second } = strategy;
  return [
    { ...run.variant({ ...strategy, long, short: undefined }).backtest.series, name: 'Bought' },
    {
      ...run.variant({
        ...strategy,
        long: short,
        short: undefined,
        second: second && { ...second, long: second.long && (second.short ?? second.long) },
      }).backtest.series,
      name: 'Sold',
    },
  ];
}

export const riskDecomposition: Analysis = (subject) => {
  const { result, run, colour } = subject;
  const [series, market] = [underlying(subject), marketOf(subject)];
  const [ownDays, marketDays] = [series.daily(), market.daily()];
  const [ownMonths, marketMonths] = [series, market].map((each) => excessOf(subject, each));
  const alongside = ownDays && marketDays && compoundBetween(marketDays, ownDays.days);
  const returnsTo = (month: Month): (Float64Array | null)[] => {
    if (!ownDays || !alongside) return [ownMonths, marketMonths].map((each) => wholeWindow(each, month, WINDOW_MONTHS));
    const [start, end] = [month - WINDOW_MONTHS, month].map((each) => countUpTo(ownDays.days, lastDayOf(each)));
    return pairedReturns(ownDays.values.subarray(start, end), alongside.subarray(start, end));
  };
  // Windows that overlapped would make risk look more predictable than it is.
  const ends = range(1, Math.floor((result.next.month - result.months[0]) / WINDOW_MONTHS)).map(
    (count) => result.months[0] + count * WINDOW_MONTHS - 1,
  );
  const perYear = alongside ? run.context().daysPerYear : MONTHS_PER_YEAR;
  const windows = ends.map((month) => {
    const [own, other] = returnsTo(month);
    const fit = own && other && fitLine(other, own);
    if (!fit) return [NaN, NaN, NaN];
    const [total, shared] = [variance(own) * perYear, fit.slope ** 2 * variance(other) * perYear];
    return [total, shared, total - shared];
  });
  const parts = [0, 1, 2].map((part) => Float64Array.from(windows, (window) => window[part]));
  const shares = parts.map((values) => sum(values.filter(Number.isFinite)) / sum(parts[0].filter(Number.isFinite)));
  if (shares[2] < 1e-6)
    throw needs('a strategy that differs from the market', 'Choose another strategy, or another benchmark.');
  const fits = parts.map(persistenceOf);

  const legs = [series, ...legsOf(subject)];
  return {
    answer: `${percent(shares[2], 0)} of its variance is its own, and out of sample the last half-year explains ${percent(fits[2].outOfSample, 0)} of that part against ${percent(fits[1].outOfSample, 0)} of the market's.`,
    exhibits: [
      table(
        [
          'decomposition',
          'Market and specific variance',
          `${series.name} against ${market.name}, in half-years of ${alongside ? 'daily' : 'monthly'} returns that do not overlap, ${subject.period}`,
        ],
        ['Total', "The market's part", 'Specific'],
        [
          row('Share of variance', shares, 'percent'),
          rowOf('AR(1) slope', fits, 'slope'),
          rowOf('R²', fits, 'rSquared', 'percent'),
          rowOf('R² out of sample', fits, 'outOfSample', 'percent'),
        ],
      ),
      monthlyChart(result, {
        id: 'leg-betas',
        title: 'Rolling beta',
        measure: `To ${market.name}, over ${BETA_MONTHS} months`,
        unit: 'ratio',
        lines: legs.map((leg, place) => {
          const excess = excessOf(subject, leg);
          const at = (month: Month): number => {
            const [own, other] = [excess, marketMonths].map((each) => wholeWindow(each, month, BETA_MONTHS));
            return (own && other && fitLine(other, own)?.slope) ?? NaN;
          };
          return { name: leg.name, colour: colour + place, style: 'line', at };
        }),
      }),
    ],
  };
};
