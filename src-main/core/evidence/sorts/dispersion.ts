import { referencesOf } from '../../../contract/strategies/settings';
import { dispersionOf, forecastDispersion } from '../../risk/dispersion';
import { valuesAt, type MonthlySeries } from '../../series/monthly';
import { correlation } from '../../stats/basics/covariance';
import { mean } from '../../stats/basics/moments';
import { persistenceOf, type Persistence } from '../../stats/inference/persistence';
import { range } from '../../stats/basics/range';
import { regressRobustly } from '../../stats/inference/regression';
import { innermostStrategy } from '../groundwork/layers';
import { aMonthLater } from '../groundwork/past-risk';
import { analysisNeeds, lineUp, type Examined } from '../groundwork/examined';

export const DISPERSION_FORECAST_MONTHS = 36;

export interface DispersionForecast {
  universe: string;
  /** The standard deviation of each month's returns across the universe, and what was forecast for that month. */
  actual: MonthlySeries;
  forecast: MonthlySeries;
  average: number;
  persistence: Persistence;
  robustSlope: number;
  forecastCorrelation: number;
}

export function examineDispersion(examined: Examined): DispersionForecast {
  const { run, result } = examined;
  const strategy = innermostStrategy(examined);
  const universe = 'universe' in strategy ? strategy.universe : referencesOf(result.strategy, 'dataset').at(0);
  if (universe === undefined) throw analysisNeeds('a strategy on a universe', 'Choose a portfolio, such as momentum.');
  const actual = dispersionOf(run.data.panel(universe));

  const forecast = aMonthLater(forecastDispersion(actual, DISPERSION_FORECAST_MONTHS));
  const persistence = persistenceOf(valuesAt(actual, range(result.months[0], result.next.month - 1)));
  const [now, before] = lineUp(examined, [actual, aMonthLater(actual)]).others;
  const [outcome, expected] = lineUp(examined, [actual, forecast]).others;

  return {
    universe,
    actual,
    forecast,
    average: mean(now),
    persistence,
    robustSlope: regressRobustly(now, [before]).coefficients[1],
    forecastCorrelation: correlation(outcome, expected),
  };
}
