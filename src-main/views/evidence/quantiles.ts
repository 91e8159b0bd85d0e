import { MONTHS_PER_YEAR, spanLabel } from '../../contract/basics/calendar';
import { groupCount } from '../../contract/study/selection';
import { mean } from '../../core/stats/moments';
import { range } from '../../core/stats/range';
import { pValueOfT, welchTest } from '../../core/stats/sharpe-tests';
import { wealthPath } from '../../core/stats/wealth';
import { describeSignal } from '../../display/describe/signal';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { alphaOf, alphaWords } from './alpha';
import { benchmarkOf, equalWeighted, excessOf, lineUp, needs, onSharedMonths, sortOf, type Analysis } from './subject';

const MOST_LINES = 5;

export const quantiles: Analysis = (subject) => {
  const sort = { ...sortOf(subject), second: undefined, short: undefined };
  const count = groupCount(sort);
  if (count < 2) throw needs('at least two groups', 'Split the sort into more.');
  const results = onSharedMonths(subject, [
    ...range(1, count).map((long) => ({ ...sort, long })),
    { ...sort, long: count, short: 1 },
  ]);
  const market = benchmarkOf(subject) ?? equalWeighted(subject, sort);
  const fits = results.map((result) => {
    const { own, others } = lineUp({ result }, [excessOf(subject, market)]);
    return { ...alphaOf(own, others), degrees: own.length - 2 };
  });
  const labels = [
    ...range(1, count).map((group) => `Group ${group}${group === 1 ? ', lowest' : group === count ? ', highest' : ''}`),
    'Highest minus lowest',
  ];
  const [lowest, highest, spread] = [fits[0], fits[count - 1], fits[count]];
  const welch = welchTest([highest.alpha, highest.error], [lowest.alpha, lowest.error], spread.degrees);
  const { months } = results[0];
  const drawn = [
    ...new Set(range(0, MOST_LINES - 1).map((step) => Math.round((step * (count - 1)) / (MOST_LINES - 1)))),
  ];
  return {
    answer: `From the lowest group to the highest the Sharpe ratio goes from ${formatValue(results[0].stats.sharpe)} to ${formatValue(results[count - 1].stats.sharpe)} and the return from ${percent(results[0].stats.cagr)} to ${percent(results[count - 1].stats.cagr)}; the spread's alpha is ${alphaWords(spread)}.`,
    exhibits: [
      monthlyChart(
        { months },
        {
          id: 'group-growth',
          title: 'Growth of 1, by group',
          measure: 'After costs, log scale',
          unit: 'ratio',
          scale: 'log',
          lead: 1,
          lines: drawn.map((group, colour) => {
            const wealth = new Map(
              Array.from(wealthPath(results[group].total), (value, place) => [months[place], value]),
            ).set(months[0] - 1, 1);
            return { name: labels[group], colour, style: 'line', at: (month) => wealth.get(month) ?? NaN };
          }),
        },
      ),
      table(
        ['groups', 'Every group', `By ${describeSignal(sort.signal)}, after costs, ${spanLabel(months)}`],
        [
          ['Mean return', 'percent'],
          ['Compound return', 'percent'],
          ['Volatility', 'percent'],
          'Sharpe',
          'Sortino',
          ['Turnover', 'percent'],
          ['Alpha', 'percent'],
          't',
        ],
        results.map(({ total, stats }, place) =>
          row(labels[place], [
            mean(total) * MONTHS_PER_YEAR,
            stats.cagr,
            stats.volatility,
            stats.sharpe,
            stats.sortino,
            stats.turnover,
            fits[place].alpha,
            fits[place].t,
          ]),
        ),
        `Returns are a year, and turnover a month. Alpha is against ${market.name}. The spread is held beside cash, and pays costs on both sides.`,
      ),
      table(
        ['alpha-tests', 'Do the highest and the lowest differ?', 'Tests of their alphas'],
        ['t', ['p-value', 'percent']],
        [
          row("Welch's test", [welch.t, welch.pValue]),
          row('On the spread itself', [spread.t, pValueOfT(spread.t, spread.degrees)]),
        ],
        "Welch's test takes the two groups to be independent, which they seldom are. The test on the spread allows for that.",
      ),
    ],
  };
};
