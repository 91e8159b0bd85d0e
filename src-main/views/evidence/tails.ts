import { monthLabel } from '../../contract/basics/calendar';
import { counted } from '../../contract/basics/wording';
import { COMMON_VOLATILITY, TAIL_RISK_AVERSION, WORST_COUNT, measureTails } from '../../core/evidence/tails';
import { range } from '../../core/stats/range';
import { percent } from '../../display/format';
import { plot, row, rowOf, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';

export const tailsView: AnalysisView = (subject) => {
  const { label, colour, period } = subject;
  const { baseName, own, base, beta, downsideBeta, downsideMonthCount, belowMeanBeta } = measureTails(subject);
  const [both, columns, ranks] = [[own, base], [{ label, colour }, baseName], range(0, WORST_COUNT - 1)];
  return {
    answer: `Its worst month was ${percent(own.worstMonths[0].total)} against the base's ${percent(base.worstMonths[0].total)}, and by the manipulation-proof measure it earned ${percent(own.manipulationProof, 2)} a year against ${percent(base.manipulationProof, 2)}.`,
    exhibits: [
      plot(
        ['densities', 'Spread of monthly returns', `Share of months in each percentage point, smoothed, ${period}`],
        { label: 'Monthly return', unit: 'percent' },
        'percent',
        [
          { name: label, colour, style: 'line', points: own.density },
          { name: baseName, colour: null, style: 'line', points: base.density },
        ],
      ),
      table(['moments', 'The tails', `Monthly returns, ${period}`], columns, [
        rowOf('Skewness', both, 'skewness'),
        rowOf('Excess kurtosis', both, 'excessKurtosis'),
        rowOf('CVaR 95%', both, 'tailLoss', 'percent', 'The mean loss in the worst twentieth of months.'),
        row('Beta', [beta, 1]),
        row(
          'Downside beta',
          [downsideBeta, 1],
          'ratio',
          `In the ${counted(downsideMonthCount, 'month')} in which the base is more than one standard deviation below its mean.`,
        ),
        rowOf(
          'Manipulation-proof measure',
          both,
          'manipulationProof',
          'percent',
          `The sure return over cash that is worth as much, at a risk aversion of ${TAIL_RISK_AVERSION}.`,
        ),
        row(
          'Beta below the mean',
          [belowMeanBeta, 1],
          'ratio',
          'In all the months in which the base is below its mean.',
        ),
      ]),
      table(
        ['worst-months', 'Worst months', period],
        ['Month', columns[0], 'Month', columns[1]],
        ranks.map((rank) =>
          row(
            String(rank + 1),
            both.flatMap(({ worstMonths }) => [monthLabel(worstMonths[rank].month), worstMonths[rank].total]),
            'percent',
          ),
        ),
      ),
      table(
        [
          'normalized-drawdowns',
          'The five largest drawdowns, at equal risk',
          `Of returns over cash, each scaled with hindsight to a volatility of ${percent(COMMON_VOLATILITY, 0)}`,
        ],
        columns,
        [
          ...ranks.map((rank) =>
            row(
              String(rank + 1),
              both.map(({ drawdowns }) => drawdowns[rank]),
              'percent',
            ),
          ),
          rowOf('Mean', both, 'meanDrawdown', 'percent'),
        ],
      ),
    ],
  };
};
