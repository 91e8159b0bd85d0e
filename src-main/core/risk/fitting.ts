import type { Month } from '../../contract/basics/calendar';
import { DEFAULT_FIT_MONTHS, type Fitting } from '../../contract/strategies/forecast';
import { tabulate, type MonthlySeries } from '../series/monthly';
import { RunningCovariance } from '../stats/basics/covariance';
import { isPresent } from '../stats/basics/missing';
import { range } from '../stats/basics/range';

/** Variances made at month ends, and the months in which a model could not be fitted. */
export interface Estimates {
  variance: MonthlySeries;
  failures?: Month[];
}

/** A monthly model whose parameters follow from means and covariances. */
export interface MomentModel {
  first: Month;
  last: Month;
  /** What a month adds to the sample once it has ended. It is left out if any value is missing. */
  observe: (month: Month) => number[];
  /** Gives the forecast at a month's end; null if the sample allows no fit. */
  fit: (sample: RunningCovariance) => ((month: Month) => number) | null;
}

/** Refits each month on all that is known by then, or once on the study's period. */
export function fitMonthly(
  model: MomentModel,
  { fit, minMonths = DEFAULT_FIT_MONTHS }: Fitting,
  isInPeriod: (month: Month) => boolean,
): Estimates {
  const { first, last } = model;
  const sample = new RunningCovariance(model.observe(first).length);
  const learn = (month: Month): void => {
    const values = model.observe(month);
    if (values.every(isPresent)) sample.add(values);
  };
  const isInSample = fit === 'in-sample';
  if (isInSample) range(first, last).filter(isInPeriod).forEach(learn);

  const failures: Month[] = [];
  const variance = tabulate(first, last, (month) => {
    if (!isInSample) learn(month);
    if (sample.count < minMonths) return NaN;
    const predict = model.fit(sample);
    if (!predict) failures.push(month);
    return predict ? predict(month) : NaN;
  });
  return { variance, failures };
}
