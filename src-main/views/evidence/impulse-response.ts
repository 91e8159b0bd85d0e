import { spanLabel } from '../../contract/basics/calendar';
import type { Unit } from '../../contract/exhibits/exhibit';
import { mapMonths } from '../../core/series/monthly';
import { lastOfEachMonth } from '../../core/series/returns';
import { mean } from '../../core/stats/moments';
import { quantiles } from '../../core/stats/quantile';
import { range } from '../../core/stats/range';
import { fitVectorModel, redrawn, responsesOf } from '../../core/stats/vector-autoregression';
import { percent } from '../../display/format';
import { plot } from '../building/exhibits';
import { varianceOf } from './past-risk';
import { excessOf, lineUp, needs, randomFor, underlying, type Analysis } from './subject';

const HORIZON = 48;
const USUAL_DRAWS = 500;

export const impulseResponse: Analysis = (subject) => {
  const { run, options, progress, colour } = subject;
  const series = underlying(subject);
  const valuation =
    options.valuation === undefined
      ? []
      : [
          mapMonths(lastOfEachMonth(run.data.levels(options.valuation)), (value) =>
            value > 0 ? Math.log(value) : NaN,
          ),
        ];
  const lined = lineUp(subject, [mapMonths(varianceOf(series), Math.log), excessOf(subject, series), ...valuation]);
  // Lags need months that follow each other, so the longest unbroken run is used.
  const [unbroken = []] = [...Map.groupBy(lined.months.keys(), (place) => lined.months[place] - place).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (unbroken.length < 120) throw needs('ten years of months in a row', 'Widen the period, or use a longer history.');
  const variables = lined.others.map((values) => values.slice(unbroken[0], unbroken[0] + unbroken.length));
  const usualReturn = mean(variables[1]);

  const outcomes = (data: Float64Array[]): Float64Array[] => {
    const [risk, reward] = responsesOf(fitVectorModel(data), HORIZON).map((path) => path.subarray(1));
    return [
      risk.map(Math.expm1),
      reward.map((value) => value * 12),
      risk.map((value, place) => (1 + reward[place] / usualReturn) / Math.exp(value) - 1),
    ];
  };
  const [model, random, draws] = [fitVectorModel(variables), randomFor(subject), options.draws ?? USUAL_DRAWS];
  const found = outcomes(variables);
  const drawn = range(1, draws).map((draw) => (progress(draw / draws), outcomes(redrawn(model, variables, random))));
  const subtitle = `After a shock of one standard deviation to the log variance of ${series.name}, with a 95% band, ${spanLabel(unbroken.map((place) => lined.months[place]))}`;
  const titles: [string, string, Unit][] = [
    ['variance', 'Change in expected variance', 'percent'],
    ['return', 'Change in expected return, a year', 'percent'],
    ['exposure', 'Change in the best exposure', 'percent'],
  ];
  const halfLife = found[0].findIndex((value) => value < found[0][0] / 2);
  return {
    answer: `A month after a shock, expected variance is up ${percent(found[0][0], 0)} and expected return has moved ${percent(found[1][0])} a year; ${halfLife < 0 ? 'the rise in variance lasts for years' : `half the rise is gone ${halfLife} months later`}.`,
    // Exposure is return over variance, which has no meaningful change where the usual return is not above zero.
    exhibits: titles.slice(0, usualReturn > 0 ? 3 : 2).map(([id, title, unit], outcome) => {
      const points = Array.from(found[outcome], (y, place) => {
        const [low, high] = quantiles(
          drawn.map((each) => each[outcome][place]),
          [0.025, 0.975],
        );
        return { x: place + 1, y, low, high };
      });
      return plot([`response-${id}`, title, subtitle], { label: 'Months after the shock', unit: 'count' }, unit, [
        { name: '', colour, style: 'line', points },
      ]);
    }),
  };
};
