import { spanLabel } from '../../contract/basics/calendar';
import { measureEveryGroup } from '../../core/evidence/quantiles';
import { range } from '../../core/stats/range';
import { wealthPath } from '../../core/stats/wealth';
import { describeSignal } from '../../display/describe/signal';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { alphaWords } from './alpha';
import type { AnalysisView } from './analysis-view';
import { ownerOf } from './owner';

const MOST_LINES = 5;

export const quantilesView: AnalysisView = (subject) => {
  const { sortName, signal, marketName, groups, spread, welch } = measureEveryGroup(subject);
  const [count, results] = [groups.length, groups.map(({ result }) => result)];
  const labels = [
    ...range(1, count).map((group) => `Group ${group}${group === 1 ? ', lowest' : group === count ? ', highest' : ''}`),
    'Highest minus lowest',
  ];
  const { months } = results[0];
  const drawn = [
    ...new Set(range(0, MOST_LINES - 1).map((step) => Math.round((step * (count - 1)) / (MOST_LINES - 1)))),
  ];
  return {
    answer: `From the lowest group to the highest of ${ownerOf(subject, sortName)}, the Sharpe ratio goes from ${formatValue(results[0].stats.sharpe)} to ${formatValue(results[count - 1].stats.sharpe)} and the return from ${percent(results[0].stats.cagr)} to ${percent(results[count - 1].stats.cagr)}; the spread's alpha is ${alphaWords(spread)}.`,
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
        ['groups', 'Every group', `By ${describeSignal(signal)}, after costs, ${spanLabel(months)}`],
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

        [...groups, spread].map(({ meanReturn, result: { stats }, alpha, t }, place) =>
          row(labels[place], [
            meanReturn,
            stats.cagr,
            stats.volatility,
            stats.sharpe,
            stats.sortino,
            stats.turnover,
            alpha,
            t,
          ]),
        ),
        `Returns are a year, and turnover a month. Alpha is against ${marketName}. The spread is held beside cash, and pays costs on both sides.`,
      ),
      table(
        ['alpha-tests', 'Do the highest and the lowest differ?', 'Tests of their alphas'],
        ['t', ['p-value', 'percent']],
        [row("Welch's test", [welch.t, welch.pValue]), row('On the spread itself', [spread.t, spread.pValue])],
        "Welch's test takes the two groups to be independent, which they seldom are. The test on the spread allows for that.",
      ),
    ],
  };
};
