import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import {
  COMMON_VOLATILITY,
  TAIL_RISK_AVERSION,
  WORST_COUNT,
  measureTails,
  type Tails,
} from '../../../core/evidence/robustness/tails';
import { range } from '../../../core/stats/basics/range';
import { percent } from '../../../display/format';
import { counted, monthLabel } from '../../../display/languages/reader';
import { plot, row, rowOf, table } from '../../building/exhibits';
import type { AnalysisView, ShownExamined } from '../groundwork/analysis-view';

function dailyTable({ label, colour, period }: ShownExamined, { baseName, own, base }: Tails): TableExhibit[] {
  if (!own.daily && !base.daily) return [];
  const both = [own.daily ?? {}, base.daily ?? {}];
  return [
    table(
      ['daily-returns', 'Daily returns', `Of one day, ${period}`],
      [{ label, colour }, baseName],
      [
        rowOf('Mean', both, 'mean', 'percent'),
        rowOf('Standard deviation', both, 'standardDeviation', 'percent'),
        rowOf('Median', both, 'median', 'percent'),
        rowOf('Best', both, 'best', 'percent'),
        rowOf('Worst', both, 'worst', 'percent'),
        rowOf('Skewness', both, 'skewness'),
        rowOf('Excess kurtosis', both, 'excessKurtosis'),
        rowOf('Days', both, 'count', 'count'),
      ],
      "A strategy's daily returns are those that measure its risk: at each month's starting weights, before costs and fees.",
    ),
  ];
}

export const tailsView: AnalysisView = (examined) => {
  const { label, colour, period } = examined;
  const found = measureTails(examined);
  const { baseName, own, base, beta, downsideBeta, downsideMonthCount, belowMeanBeta } = found;
  const [both, columns, ranks] = [[own, base], [{ label, colour }, baseName], range(0, WORST_COUNT - 1)];
  return {
    answer: `Its worst month was ${percent(own.worstMonths[0].total)} against the base's ${percent(base.worstMonths[0].total)}, and by the manipulation-proof measure it earned ${percent(own.manipulationProof, 2)} a year against ${percent(base.manipulationProof, 2)}.`,
    figures: [
      ['Skewness', own.skewness],
      ['Excess kurtosis', own.excessKurtosis],
      ['CVaR 95%', own.tailLoss, 'percent'],
      ['Worst month', own.worstMonths[0].total, 'percent'],
      ["The base's worst month", base.worstMonths[0].total, 'percent'],
      ['Beta', beta],
      ['Downside beta', downsideBeta],
      ['Manipulation-proof measure', own.manipulationProof, 'percent'],
      ["The base's measure", base.manipulationProof, 'percent'],
      ['Mean of five drawdowns at equal risk', own.meanDrawdown, 'percent'],
      ['Standard deviation of a day', own.daily?.standardDeviation, 'percent'],
      ['Worst day', own.daily?.worst, 'percent'],
    ],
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
        ['worst-months', 'Worst months', `Total returns, which for a factor include cash, ${period}`],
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
      ...dailyTable(examined, found),
    ],
  };
};
