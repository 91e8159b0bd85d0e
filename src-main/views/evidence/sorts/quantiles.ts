import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import type { Alpha } from '../../../core/evidence/groundwork/alpha';
import { measureEveryGroup } from '../../../core/evidence/sorts/quantiles';
import { range } from '../../../core/stats/basics/range';
import { describeSignal } from '../../../display/describe/signal';
import { formatValue, percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, table } from '../../building/exhibits';
import { alphaPairsTable, alphaWords } from '../groundwork/alpha';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { growthChart } from '../groundwork/growth';
import { ownerOf } from '../groundwork/owner';

const MOST_LINES = 5;

function regressionTable(
  heading: [string, string, string],
  labels: readonly string[],
  loadings: readonly string[],
  fits: readonly Alpha[],
): TableExhibit {
  return table(
    heading,
    [['Alpha a year', 'percent'], 't', ...loadings, 'R²'],
    fits.map(({ alpha, t, fit }, place) =>
      row(labels[place], [alpha, t, ...fit.coefficients.subarray(1), fit.rSquared]),
    ),
  );
}

export const quantilesView: AnalysisView = (examined) => {
  const { sortName, signal, marketName, groups, spread, welch, threeFactors } = measureEveryGroup(examined);
  const [count, results] = [groups.length, groups.map(({ result }) => result)];
  const labels = [
    ...range(1, count).map((group) => `Group ${group}${group === 1 ? ', lowest' : group === count ? ', highest' : ''}`),
    'Highest minus lowest',
  ];
  const { months } = results[0];
  const drawn = [
    ...new Set(range(0, MOST_LINES - 1).map((step) => Math.round((step * (count - 1)) / (MOST_LINES - 1)))),
  ];
  const [period, numbers] = [spanLabel(months), range(1, count).map(String)];
  return {
    figures: [
      ...results.map(({ stats }, place): KeyFigure => [`Compound return, group ${place + 1}`, stats.cagr, 'percent']),
      ...groups.map(({ alpha }, place): KeyFigure => [`Alpha, group ${place + 1}`, alpha, 'percent']),
      ...groups.map(({ beta }, place): KeyFigure => [`Beta, group ${place + 1}`, beta]),
      ['Alpha, highest minus lowest', spread.alpha, 'percent'],
      ['Its t', spread.t],
      ["Welch's t", welch.t],
      ['Three-factor alpha, highest minus lowest', threeFactors?.fits[count].alpha, 'percent'],
    ],
    answer: `From the lowest group to the highest of ${ownerOf(examined, sortName)}, the Sharpe ratio goes from ${formatValue(results[0].stats.sharpe)} to ${formatValue(results[count - 1].stats.sharpe)} and the return from ${percent(results[0].stats.cagr)} to ${percent(results[count - 1].stats.cagr)}; the spread's alpha is ${alphaWords(spread)}.`,
    exhibits: [
      growthChart(
        months,
        { id: 'group-growth', title: 'Growth of 1, by group', measure: 'After costs' },
        drawn.map((group, colour) => ({ name: labels[group], colour, returns: results[group].total })),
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
      regressionTable(
        ['group-betas', 'Every group on the market', `Against ${marketName}, ${period}`],
        labels,
        ['Beta'],
        [...groups, spread],
      ),
      ...alphaPairsTable(['group-pairs', 'Alphas on the market, group against group'], numbers, groups),
      ...(threeFactors
        ? [
            regressionTable(
              ['group-factors', 'Every group on three factors', `The market, size and value, ${period}`],
              labels,
              threeFactors.names,
              threeFactors.fits,
            ),
            ...alphaPairsTable(
              ['group-factor-pairs', 'Three-factor alphas, group against group'],
              numbers,
              threeFactors.fits.slice(0, count),
            ),
          ]
        : []),
    ],
  };
};
