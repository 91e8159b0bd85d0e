import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { rollingMonths } from '../../core/risk/simple-forecasts';
import { valuesAt } from '../../core/series/monthly';
import { groupsOf } from '../../core/stats/groups';
import { isPresent } from '../../core/stats/missing';
import { mean, standardDeviation, variance } from '../../core/stats/moments';
import { ROOT_OF_MONTHS } from '../../core/stats/performance';
import { range } from '../../core/stats/range';
import { percent } from '../../display/format';
import { bars, plot, row, table } from '../building/exhibits';
import { aMonthLater, varianceOf } from './past-risk';
import { recessionsFor } from './recessions';
import { excessOf, lineUp, needs, underlying, type Analysis } from './subject';

const BUCKETS = ['Calmest', '2', '3', '4', 'Roughest'];

export const volatilityBuckets: Analysis = (subject) => {
  const series = underlying(subject);
  const past = aMonthLater(series.daily() ? varianceOf(series) : rollingMonths(series.monthly, MONTHS_PER_YEAR));
  const { months, others } = lineUp(subject, [excessOf(subject, series), past]);
  if (months.length < 60) throw needs('at least 60 months', 'Widen the period, or use a longer history.');
  const groups = groupsOf([...others[1]], { groups: BUCKETS.length });
  const by = (values: Float64Array, measure: (inBucket: Float64Array) => number): number[] =>
    range(1, BUCKETS.length).map((group) => measure(values.filter((_, place) => groups[place] === group)));
  const { flags, source } = recessionsFor(subject);
  const rows = [
    row(
      'Mean return over cash',
      by(others[0], (excess) => mean(excess) * MONTHS_PER_YEAR),
      'percent',
    ),
    row(
      'Volatility',
      by(others[0], (excess) => standardDeviation(excess) * ROOT_OF_MONTHS),
      'percent',
    ),
    row(
      'Return ÷ variance',
      by(others[0], (excess) => mean(excess) / variance(excess)),
      'ratio',
    ),
    row(
      'Share of months in recession',
      by(valuesAt(flags, months), (inBucket) => mean(inBucket.filter(isPresent))),
      'percent',
    ),
  ];
  const numbers = rows.map(({ values }) => values.map((value) => (typeof value === 'number' ? value : NaN)));
  const subtitle = `${series.name}, by fifths of volatility in the ${series.daily() ? 'month' : 'year'} before`;
  return {
    answer: `After its roughest months it earned ${percent(numbers[0][4])} a year over cash at a volatility of ${percent(numbers[1][4])}, and after its calmest ${percent(numbers[0][0])} at ${percent(numbers[1][0])}.`,
    exhibits: [
      ...rows.map(({ label, unit = 'ratio' }, place) =>
        plot(
          [`bucket-${place + 1}`, label, subtitle],
          { categories: BUCKETS },
          unit,
          bars([{ name: '', colour: subject.colour, values: numbers[place] }]),
          'half',
        ),
      ),
      table(
        ['buckets', 'The next month, by past volatility', `${subtitle}, ${subject.period}`],
        BUCKETS,
        rows,
        `The fifths are drawn over the whole period. ${source}`,
      ),
    ],
  };
};
