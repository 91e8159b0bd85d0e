import { SWEPT_SETTINGS } from '../../../contract/evidence/analyses';
import { sweepSettings } from '../../../core/evidence/robustness/sweep';
import { median } from '../../../core/stats/basics/quantile';
import { formatValue } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, table } from '../../building/exhibits';
import type { AnalysisView } from '../groundwork/analysis-view';
import { settingLabel } from './sweep-settings';

export const sweepView: AnalysisView = (examined) => {
  const {
    down,
    across,
    rows,
    columns,
    months,
    sharpeRatios,
    laterMonths: later,
    chosenFromThePast,
    bestInHindsight,
    asSet,
  } = sweepSettings(examined);
  const choices = [chosenFromThePast, bestInHindsight, asSet];
  const known = sharpeRatios.flat().filter(Number.isFinite);
  const [lowest, highest] = [Math.min(...known), Math.max(...known)];
  return {
    answer: `Across ${known.length} settings the Sharpe ratio runs from ${formatValue(lowest)} to ${formatValue(highest)}, over ${spanLabel(months)}. Over the shorter period after the first choice, ${spanLabel(later)}, choosing each year from the past gave ${formatValue(choices[0].sharpe)}, against ${formatValue(choices[1].sharpe)} for the best in hindsight.`,
    figures: [
      ['Settings tried', known.length, 'count'],
      ['Lowest Sharpe ratio', lowest],
      ['Median Sharpe ratio', median(known)],
      ['Highest Sharpe ratio', highest],
      ['Chosen each year from the past', chosenFromThePast.sharpe],
      ['Best in hindsight (looks ahead)', bestInHindsight.sharpe],
      ['As set', asSet.sharpe],
    ],
    exhibits: [
      {
        ...table(
          [
            'sweep',
            'Sharpe ratio by setting',
            `${SWEPT_SETTINGS[down]} down, ${SWEPT_SETTINGS[across].toLowerCase()} across, after costs, ${spanLabel(months)}`,
          ],

          columns.map(settingLabel),
          rows.map((value, place) => row(settingLabel(value), sharpeRatios[place])),
          known.length < rows.length * columns.length ? 'A blank is a setting that this data does not allow.' : '',
          [down, across].includes('cap')
            ? 'A cap holds only when it trades: in between, exposure can drift above it.'
            : '',
        ),
        shading: { centre: median(known), reach: Math.max(0.1, (highest - lowest) / 2) },
      },
      table(
        ['walk-forward', 'Choosing a setting', `${spanLabel(later)}: the months before serve to make the first choice`],
        [['Return a year', 'percent'], ['Volatility', 'percent'], 'Sharpe ratio', ['Maximum drawdown', 'percent']],
        ['Chosen each year from the past', 'Best in hindsight (looks ahead)', 'As set'].map((name, place) =>
          row(name, [
            choices[place].cagr,
            choices[place].volatility,
            choices[place].sharpe,
            choices[place].maxDrawdown,
          ]),
        ),
        `The best in hindsight is: ${settingLabel(bestInHindsight.row)}, ${settingLabel(bestInHindsight.column).toLowerCase()}. The trade from one setting to another is not charged.`,
      ),
    ],
  };
};
