import type { Month } from '../../../contract/basics/calendar';
import { mapMonths } from '../../series/monthly';
import { lastOfEachMonth } from '../../series/returns';
import { mean } from '../../stats/basics/moments';
import { quantiles } from '../../stats/basics/quantile';
import { range } from '../../stats/basics/range';
import { fitVectorModel, redrawn, responsesOf } from '../../stats/inference/vector-autoregression';
import { monthlyVarianceOf } from '../groundwork/past-risk';
import { analysisNeeds, excessOf, lineUp, randomFor, underlyingSeries, type Examined } from '../groundwork/examined';

const HORIZON = 48;
const USUAL_DRAWS = 500;
const USUAL_LAGS = 2;

/** The change in each month after the shock, with its 95% band. */
export type ResponsePath = { change: number; low: number; high: number }[];

export interface ShockResponses {
  seriesName: string;
  months: Month[];
  lags: number;
  variance: ResponsePath;
  yearlyReturn: ResponsePath;
  /** Return over variance. Null where the usual return is not above zero, since a change in it then has no meaning. */
  exposure: ResponsePath | null;
  /** The months until half the rise in variance is gone; null if that is beyond the horizon. */
  halfLife: number | null;
}

/** Log variance, the excess return and any log valuation, over their longest run of months. */
export function shockVariables(examined: Examined): { months: Month[]; variables: Float64Array[] } {
  const { run, options } = examined;
  const series = underlyingSeries(examined);
  const valuation =
    options.valuation === undefined
      ? []
      : [
          mapMonths(lastOfEachMonth(run.data.levels(options.valuation)), (value) =>
            value > 0 ? Math.log(value) : NaN,
          ),
        ];
  const lined = lineUp(examined, [
    mapMonths(monthlyVarianceOf(series), Math.log),
    excessOf(examined, series),
    ...valuation,
  ]);
  // Lags need months that follow each other, so the longest unbroken run is used.
  const [unbroken = []] = [...Map.groupBy(lined.months.keys(), (place) => lined.months[place] - place).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (unbroken.length < 120)
    throw analysisNeeds('ten years of months in a row', 'Widen the period, or use a longer history.');
  return {
    months: unbroken.map((place) => lined.months[place]),
    variables: lined.others.map((values) => values.slice(unbroken[0], unbroken[0] + unbroken.length)),
  };
}

/** What follows a shock of one standard deviation to log variance, by a VAR and a bootstrap of its residuals. */
export function traceVarianceShock(examined: Examined): ShockResponses {
  const { options, progress } = examined;
  const { lags = USUAL_LAGS, draws = USUAL_DRAWS } = options;
  const { months, variables } = shockVariables(examined);
  const usualReturn = mean(variables[1]);

  const outcomes = (data: Float64Array[]): Float64Array[] => {
    const [risk, reward] = responsesOf(fitVectorModel(data, lags), HORIZON).map((path) => path.subarray(1));
    return [
      risk.map(Math.expm1),
      reward.map((value) => value * 12),
      risk.map((value, place) => (1 + reward[place] / usualReturn) / Math.exp(value) - 1),
    ];
  };
  const [model, random] = [fitVectorModel(variables, lags), randomFor(examined)];
  const found = outcomes(variables);
  const drawn = range(1, draws).map((draw) => (progress(draw / draws), outcomes(redrawn(model, variables, random))));

  const pathOf = (outcome: number): ResponsePath =>
    Array.from(found[outcome], (change, place) => {
      const [low, high] = quantiles(
        drawn.map((each) => each[outcome][place]),
        [0.025, 0.975],
      );
      return { change, low, high };
    });
  const halfLife = found[0].findIndex((value) => value < found[0][0] / 2);

  return {
    seriesName: underlyingSeries(examined).name,
    months,
    lags,
    variance: pathOf(0),
    yearlyReturn: pathOf(1),
    exposure: usualReturn > 0 ? pathOf(2) : null,
    halfLife: halfLife < 0 ? null : halfLife,
  };
}
