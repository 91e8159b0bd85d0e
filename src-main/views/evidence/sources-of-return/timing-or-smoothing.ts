import { quoted } from '../../../contract/basics/wording';
import type { TableRow, Unit } from '../../../contract/exhibits/exhibit';
import { CLEAR_OF_CHANCE } from '../../../core/evidence/groundwork/alpha';
import { COMMON_VOLATILITY } from '../../../core/evidence/robustness/tails';
import {
  separateTimingFromSmoothing,
  type Estimate,
} from '../../../core/evidence/sources-of-return/timing-or-smoothing';
import { formatValue, percent } from '../../../display/format';
import { row, rowOf, table } from '../../building/exhibits';
import type { AnalysisView } from '../groundwork/analysis-view';
import { growthChart } from '../groundwork/growth';
import { ownerOf } from '../groundwork/owner';

function estimateRow(label: string, { value, error }: Estimate, unit?: Unit): TableRow {
  return row(label, [value, error], unit);
}

export const timingOrSmoothingView: AnalysisView = (examined) => {
  const { baseName, gamma, alpha, helpfulAlphas, response, isDaily, steadiness, market, atEqualRisk } =
    separateTimingFromSmoothing(examined);
  const [low, high] = helpfulAlphas;
  const link =
    Math.abs(gamma.value / gamma.error) > CLEAR_OF_CHANCE
      ? `The returns of ${ownerOf(examined, baseName)} ${gamma.value < 0 ? 'fall' : 'rise'} with forecast volatility`
      : `The returns of ${ownerOf(examined, baseName)} show no clear link to forecast volatility`;
  return {
    answer: `${link} (γ = ${formatValue(gamma.value)}), and its volatility varies by ${formatValue(steadiness[1].variation)} of its mean, against ${formatValue(steadiness[0].variation)} for ${quoted(examined.result.strategy.name)}.`,
    figures: [
      ['γ of the base', gamma.value],
      ['t of γ', gamma.value / gamma.error],
      ['α of the base, a month', alpha.value, 'percent'],
      ['t of α', alpha.value / alpha.error],
      ['Weighting can help if α is above', low, 'percent'],
      ['and below', high, 'percent'],
      ['Slope on the base', response.slope.value],
      ['Extra slope in losses', response.extraSlopeInLosses.value],
      ['Variation of volatility', steadiness[0].variation],
      ["The base's variation", steadiness[1].variation],
      ["The base's slope on the market's volatility", market?.links[1].slope.value],
      ["The base's correlation with it", market?.links[1].correlation],
    ],
    exhibits: [
      table(
        [
          'timing',
          'Timing',
          `A month's return over cash of ${baseName} as α + γ × forecast volatility, ${examined.period}`,
        ],
        ['Estimate', 'Standard error'],
        [
          estimateRow('γ, the part that follows volatility', gamma),
          estimateRow('α, the part that does not', alpha, 'percent'),
          row('Weighting can help if α is above', [low, NaN], 'percent'),
          row('and below', [high, NaN], 'percent'),
        ],
        `α is ${alpha.value >= low && alpha.value <= high ? 'inside' : 'outside'} that range. Regressions here use bisquare weights (4.685).`,
      ),
      table(
        ['asymmetry', 'Response to losses', "The strategy's return on the base's, and on the base's losses alone"],
        ['Estimate', 'Standard error'],
        [
          estimateRow('Intercept, a month', response.intercept, 'percent'),
          estimateRow('Slope', response.slope),
          estimateRow('Extra slope in losses', response.extraSlopeInLosses),
        ],
        'An extra slope below zero means that it follows the base less in falls than in rises. It is blank where most months match the base exactly, as under a tight cap.',
      ),
      table(
        ['smoothing', 'Smoothing', `Realized volatility, ${isDaily ? 'month by month' : 'over rolling years'}`],
        [{ label: examined.label, colour: examined.colour }, baseName],
        [
          rowOf('Mean', steadiness, 'mean', 'percent'),
          rowOf('Highest', steadiness, 'highest', 'percent'),
          rowOf('Standard deviation ÷ mean', steadiness, 'variation'),
        ],
      ),
      ...(market
        ? [
            table(
              [
                'market-volatility',
                "Returns against the market's volatility",
                `A month's return over cash on the forecast volatility of ${market.name}, ${examined.period}`,
              ],
              [{ label: examined.label, colour: examined.colour }, baseName],
              [
                row(
                  'Slope',
                  market.links.map(({ slope }) => slope.value),
                  'ratio',
                  'With bisquare weights (4.685).',
                ),
                row(
                  't',
                  market.links.map(({ slope }) => slope.value / slope.error),
                ),
                rowOf('Correlation', market.links, 'correlation'),
              ],
            ),
          ]
        : []),
      growthChart(
        atEqualRisk.months,
        {
          id: 'equal-risk-growth',
          title: 'Growth at equal volatility (looks ahead)',
          measure: `Over cash, each scaled with hindsight to ${percent(COMMON_VOLATILITY, 0)}`,
        },
        [
          { name: examined.label, colour: examined.colour, returns: atEqualRisk.own },
          { name: baseName, colour: null, returns: atEqualRisk.base },
        ],
      ),
    ],
  };
};
