import { MONTHS_PER_YEAR, monthLabel } from '../../contract/basics/calendar';
import type { PlotPoint } from '../../contract/exhibits/exhibit';
import { fitLine } from '../../core/stats/line-fit';
import { excessKurtosis, mean, skewness, standardDeviation } from '../../core/stats/moments';
import { ROOT_OF_MONTHS } from '../../core/stats/performance';
import { quantiles } from '../../core/stats/quantile';
import { range } from '../../core/stats/range';
import { ascendingOrder } from '../../core/stats/ranks';
import { tailLoss } from '../../core/stats/tail-loss';
import { drawdowns } from '../../core/stats/wealth';
import { percent } from '../../display/format';
import { plot, row, table } from '../building/exhibits';
import { baseOf, excessOf, lineUp, needs, type Analysis } from './subject';

const RISK_AVERSION = 3;
const COMMON_VOLATILITY = 0.1;
const SHOWN = 5;

/** Goetzmann, Ingersoll, Spiegel and Welch (2007): the sure yearly return over cash that is worth as much. */
export function manipulationProof(total: Float64Array, cash: Float64Array): number {
  const utilities = total.map((value, place) => ((1 + value) / (1 + cash[place])) ** (1 - RISK_AVERSION));
  return (MONTHS_PER_YEAR * Math.log(mean(utilities))) / (1 - RISK_AVERSION);
}

/** With a normal kernel of Scott's width, as the share of months in each percentage point. */
export function density(returns: Float64Array, at: readonly number[]): PlotPoint[] {
  const width = standardDeviation(returns) * returns.length ** -0.2;
  return at.map((x) => ({
    x,
    y:
      mean(returns.map((value) => Math.exp(-(((x - value) / width) ** 2) / 2))) /
      (width * Math.sqrt(2 * Math.PI)) /
      100,
  }));
}

export const tails: Analysis = (subject) => {
  const { label, colour, period } = subject;
  const base = baseOf(subject);
  const { months, own, others } = lineUp(subject, [excessOf(subject, base)]);
  if (months.length < 36) throw needs('at least 36 months', 'Widen the period, or use a longer history.');
  const cash = Float64Array.from(months, subject.run.cash);
  const excess = [own, others[0]];
  const totals = excess.map((returns) => returns.map((value, place) => value + cash[place]));
  const columns = [{ label, colour }, base.name];
  const [low, high] = quantiles([...totals[0], ...totals[1]], [0.002, 0.998]);
  const grid = range(0, 80).map((step) => low + ((high - low) * step) / 80);
  const centre = mean(others[0]);
  const falling = (values: Float64Array): Float64Array => values.filter((_, place) => others[0][place] < centre);
  const falls = excess.map((returns) =>
    drawdowns(returns.map((value) => (value * COMMON_VOLATILITY) / (standardDeviation(returns) * ROOT_OF_MONTHS)))
      .slice(0, SHOWN)
      .map(({ depth }) => depth),
  );
  const worst = totals.map((returns) => ascendingOrder(returns).slice(0, SHOWN));
  const measures = totals.map((returns) => manipulationProof(returns, cash));
  return {
    answer: `Its worst month was ${percent(totals[0][worst[0][0]])} against the base's ${percent(totals[1][worst[1][0]])}, and by the manipulation-proof measure it earned ${percent(measures[0], 2)} a year against ${percent(measures[1], 2)}.`,
    exhibits: [
      plot(
        ['densities', 'Spread of monthly returns', `Share of months in each percentage point, smoothed, ${period}`],
        { label: 'Monthly return', unit: 'percent' },
        'percent',
        [
          { name: label, colour, style: 'line', points: density(totals[0], grid) },
          { name: base.name, colour: null, style: 'line', points: density(totals[1], grid) },
        ],
      ),
      table(['moments', 'The tails', `Monthly returns, ${period}`], columns, [
        row('Skewness', totals.map(skewness)),
        row('Excess kurtosis', totals.map(excessKurtosis)),
        row(
          'CVaR 95%',
          totals.map((returns) => tailLoss(returns, 0.05)),
          'percent',
          'The mean loss in the worst twentieth of months.',
        ),
        row('Beta', [fitLine(others[0], own)?.slope, 1]),
        row(
          'Downside beta',
          [fitLine(falling(others[0]), falling(own))?.slope, 1],
          'ratio',
          'In the months that the base is below its mean.',
        ),
        row(
          'Manipulation-proof measure',
          measures,
          'percent',
          `The sure return over cash that is worth as much, at a risk aversion of ${RISK_AVERSION}.`,
        ),
      ]),
      table(
        ['worst-months', 'Worst months', period],
        ['Month', columns[0], 'Month', columns[1]],
        range(0, SHOWN - 1).map((rank) =>
          row(
            String(rank + 1),
            worst.flatMap((places, side) => [monthLabel(months[places[rank]]), totals[side][places[rank]]]),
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
          ...range(0, SHOWN - 1).map((rank) =>
            row(
              String(rank + 1),
              falls.map((depths) => depths[rank]),
              'percent',
            ),
          ),
          row('Mean', falls.map(mean), 'percent'),
        ],
      ),
    ],
  };
};
