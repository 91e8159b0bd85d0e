import { measureCostSensitivity, type CostCase } from '../../core/evidence/costs';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { recessionSource } from './recessions';

export const costsView: AnalysisView = (subject) => {
  const { baseName, levels, asSet, withHaircut, turnover, breakEvenCost: breakEven } = measureCostSensitivity(subject);
  const cases: [string, CostCase][] = [
    ...levels.map((level): [string, CostCase] => [`${level.costBps} bps`, level]),
    [`Your cost, ${asSet.costBps} bps`, asSet],
    ['Yours, with the liquidity haircut', withHaircut],
  ];
  return {
    answer: Number.isFinite(breakEven)
      ? `Its alpha of ${percent(levels[0].alpha, 2)} a year before trading costs is used up at ${formatValue(breakEven, 'bps')} a trade.`
      : `Before any trading cost its alpha is ${percent(levels[0].alpha, 2)} a year, so there is no break-even cost.`,
    exhibits: [
      table(
        ['costs', 'Alpha at each trading cost', `Against ${baseName}, ${subject.period}`],
        [['Alpha a year', 'percent'], 't', 'Sharpe ratio'],
        cases.map(([name, { alpha, t, sharpe }]) => row(name, [alpha, t, sharpe])),
        `The haircut of Bakken and Horvei takes two thirds off each gain made in a recession, and nothing off the base. ${recessionSource(subject)}`,
      ),
      table(
        ['break-even', 'Break-even', subject.period],
        [''],
        [
          row('Traded a month', [turnover], 'percent', 'Buys plus sells, as a share of capital.'),
          row('Break-even cost', [breakEven], 'bps', 'Alpha before trading costs ÷ (12 × traded).'),
        ],
      ),
    ],
  };
};
