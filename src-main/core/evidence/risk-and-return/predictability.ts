import type { Month } from '../../../contract/basics/calendar';
import type { InputError } from '../../../contract/basics/errors';
import type { Forecast } from '../../../contract/strategies/forecast';
import { forecastRisk } from '../../risk/forecast';
import { valuesAt } from '../../series/monthly';
import { isPresent } from '../../stats/basics/missing';
import { mean } from '../../stats/basics/moments';
import { persistenceOf, robustPersistenceOf, type Persistence } from '../../stats/inference/persistence';
import { range } from '../../stats/basics/range';
import { ascendingOrder } from '../../stats/basics/ranks';
import { unwrapped } from '../groundwork/layers';
import { monthlyVarianceOf } from '../groundwork/past-risk';
import { analysisNeeds, lineUp, underlyingSeries, type Examined } from '../groundwork/examined';

// The fitted forecasts need three more years before these.
const FEWEST_MONTHS = 24;

const RIVALS = {
  'last-month': { type: 'realized-month' },
  'rolling-days': { type: 'rolling', days: 126 },
  'fast-ewma': { type: 'ewma', lambda: 0.94 },
  'slow-ewma': { type: 'ewma', lambda: 0.9836 },
  'rolling-months': { type: 'rolling-months', months: 18 },
  downside: { type: 'downside', days: 63 },
  ar1: { type: 'ar', lags: 1 },
  ar3: { type: 'ar', lags: 3 },
  har: { type: 'har' },
  garch: { type: 'garch' },
  figarch: { type: 'figarch' },
} satisfies Record<string, Forecast>;

/** One of the usual forecasts, or the strategy's own. */
export type RankedForecast = keyof typeof RIVALS | 'own';

export interface RiskPredictability {
  seriesName: string;
  /** The persistence of variance, volatility and log variance. */
  persistence: Persistence[];
  robustPersistence: { slope: number; t: number }[];
  /** The months that all the forecasts cover. */
  months: Month[];
  /** Best first, by QLIKE. */
  ranking: { forecast: RankedForecast; qlike: number; rootMeanSquaredError: number; rankByError: number }[];
}

/** Patton (2011): zero for a perfect forecast, and unlike squared error not ruled by the few roughest months. */
function qlike(realized: Float64Array, forecast: Float64Array): number {
  return mean(realized.map((value, place) => value / forecast[place] - Math.log(value / forecast[place]) - 1));
}

function tooShort(): InputError {
  return analysisNeeds('five years of daily returns', 'Use a longer history.');
}

export function requireForecastableMonths(examined: Examined): void {
  if (lineUp(examined, [monthlyVarianceOf(underlyingSeries(examined))]).months.length < FEWEST_MONTHS) throw tooShort();
}

export function measureRiskPredictability(examined: Examined): RiskPredictability {
  requireForecastableMonths(examined);
  const { run, result, progress } = examined;
  const series = underlyingSeries(examined);
  const realized = monthlyVarianceOf(series);
  const inPeriod = valuesAt(realized, range(result.months[0], result.next.month - 1));
  const measures = [inPeriod, inPeriod.map(Math.sqrt), inPeriod.map(Math.log)];

  const context = run.context();
  const inner = unwrapped(run, result.strategy);
  const of = inner.type === 'managed' ? inner.of : result.strategy.name;

  const rivals = Object.entries(RIVALS) as [RankedForecast, Forecast][];
  const made = rivals
    .map(([name, forecast], place) => {
      progress(place / rivals.length);
      return {
        name,
        variance: context.keep('risk', { of, forecast }, () => forecastRisk(series, forecast, context)).variance,
      };
    })
    .filter(({ variance }) => variance.values.some(isPresent));
  const own = result.backtest.managed?.forecastVariance;
  const all = [...made, ...(own ? [{ name: 'own' as const, variance: own }] : [])];
  const {
    months,
    others: [actual, ...forecasts],
  } = lineUp(examined, [realized, ...all.map(({ variance }) => variance)]);
  if (months.length < FEWEST_MONTHS) throw tooShort();
  const errors = forecasts.map((forecast) => mean(actual.map((value, place) => (value - forecast[place]) ** 2)));
  const losses = forecasts.map((forecast) => qlike(actual, forecast));
  const [byError, byLoss] = [errors, losses].map(ascendingOrder);

  return {
    seriesName: series.name,
    persistence: measures.map(persistenceOf),
    robustPersistence: measures.map(robustPersistenceOf),
    months,
    ranking: byLoss.map((place) => ({
      forecast: all[place].name,
      qlike: losses[place],
      rootMeanSquaredError: Math.sqrt(errors[place]),
      rankByError: byError.indexOf(place) + 1,
    })),
  };
}
