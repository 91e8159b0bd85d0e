import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import { fitLine } from '../../stats/basics/line-fit';
import { excessKurtosis, mean, skewness, standardDeviation } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { quantiles } from '../../stats/basics/quantile';
import { range } from '../../stats/basics/range';
import { ascendingOrder } from '../../stats/basics/ranks';
import { tailLoss } from '../../stats/returns/tail-loss';
import { drawdowns } from '../../stats/returns/wealth';
import { baseOf } from '../groundwork/base';
import { dailyStatisticsOf, type DailyStatistics } from '../groundwork/daily-statistics';
import { analysisNeeds, excessOf, lineUp, type Examined } from '../groundwork/examined';

export const TAIL_RISK_AVERSION = 3;
export const COMMON_VOLATILITY = 0.1;
export const WORST_COUNT = 5;

/** Goetzmann, Ingersoll, Spiegel and Welch (2007): the sure yearly return over cash that is worth as much. */
export function manipulationProof(total: Float64Array, cash: Float64Array): number {
  const utilities = total.map((value, place) => ((1 + value) / (1 + cash[place])) ** (1 - TAIL_RISK_AVERSION));
  return (MONTHS_PER_YEAR * Math.log(mean(utilities))) / (1 - TAIL_RISK_AVERSION);
}

/** With a normal kernel of Scott's width, as the share of months in each percentage point. */
export function density(returns: Float64Array, at: readonly number[]): { x: number; y: number }[] {
  const width = standardDeviation(returns) * returns.length ** -0.2;
  return at.map((x) => ({
    x,
    y:
      mean(returns.map((value) => Math.exp(-(((x - value) / width) ** 2) / 2))) /
      (width * Math.sqrt(2 * Math.PI)) /
      100,
  }));
}

export interface Tail {
  density: { x: number; y: number }[];
  skewness: number;
  excessKurtosis: number;
  /** The mean loss in the worst twentieth of months. */
  tailLoss: number;
  manipulationProof: number;
  worstMonths: { month: Month; total: number }[];
  /** The deepest drawdowns of the excess returns, once they are scaled to the common volatility. */
  drawdowns: number[];
  meanDrawdown: number;
  daily: DailyStatistics | null;
}

export interface Tails {
  baseName: string;
  own: Tail;
  base: Tail;
  beta: number;
  /** In the months that the base is more than one standard deviation below its mean. */
  downsideBeta: number;
  downsideMonthCount: number;
  /** In the months that it is below its mean at all. */
  belowMeanBeta: number;
}

export function measureTails(examined: Examined): Tails {
  const base = baseOf(examined);
  const { months, own, others } = lineUp(examined, [excessOf(examined, base)]);
  if (months.length < 36) throw analysisNeeds('at least 36 months', 'Widen the period, or use a longer history.');
  const cash = Float64Array.from(months, examined.run.cash);
  const excess = [own, others[0]];
  const totals = excess.map((returns) => returns.map((value, place) => value + cash[place]));
  const [low, high] = quantiles([...totals[0], ...totals[1]], [0.002, 0.998]);
  const grid = range(0, 80).map((step) => low + ((high - low) * step) / 80);
  const centre = mean(others[0]);
  const downside = centre - standardDeviation(others[0]);
  const below = (limit: number, values: Float64Array): Float64Array =>
    values.filter((_, place) => others[0][place] < limit);
  const betaBelow = (limit: number): number => fitLine(below(limit, others[0]), below(limit, own))?.slope ?? NaN;

  const [ownTail, baseTail] = totals.map((total, side): Tail => {
    const volatility = standardDeviation(excess[side]) * ROOT_OF_MONTHS;
    const depths = drawdowns(excess[side].map((value) => (value * COMMON_VOLATILITY) / volatility))
      .slice(0, WORST_COUNT)
      .map(({ depth }) => depth);
    return {
      density: density(total, grid),
      skewness: skewness(total),
      excessKurtosis: excessKurtosis(total),
      tailLoss: tailLoss(total, 0.05),
      manipulationProof: manipulationProof(total, cash),
      worstMonths: ascendingOrder(total)
        .slice(0, WORST_COUNT)
        .map((place) => ({ month: months[place], total: total[place] })),
      drawdowns: depths,
      meanDrawdown: mean(depths),
      daily: dailyStatisticsOf([examined.result.backtest.series, base][side], months),
    };
  });
  return {
    baseName: base.name,
    own: ownTail,
    base: baseTail,
    beta: fitLine(others[0], own)?.slope ?? NaN,
    downsideBeta: betaBelow(downside),
    downsideMonthCount: below(downside, own).length,
    belowMeanBeta: betaBelow(centre),
  };
}
