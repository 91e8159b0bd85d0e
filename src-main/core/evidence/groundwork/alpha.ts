import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { perUnitOf } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { regress, type Regression } from '../../stats/inference/regression';

/** In standard errors: the usual two-sided test at 5%. */
export const CLEAR_OF_CHANCE = 1.96;

/** Yearly figures of a regression of monthly excess returns. */
export interface Alpha {
  alpha: number;
  error: number;
  t: number;
  beta: number;
  appraisal: number;
  fit: Regression;
}

/** Welch's t of each alpha against each other one, which takes the two to be independent. NaN against itself. */
export function alphaGaps(fits: readonly Pick<Alpha, 'alpha' | 'error'>[]): number[][] {
  return fits.map((own) =>
    fits.map((other) => (own === other ? NaN : perUnitOf(own.alpha - other.alpha, Math.hypot(own.error, other.error)))),
  );
}

export function alphaOf(excess: Float64Array, factors: readonly Float64Array[]): Alpha {
  const fit = regress(excess, factors);
  const [[monthly, beta], [error]] = [fit.coefficients, fit.errors()];
  return {
    fit,
    beta,
    alpha: monthly * MONTHS_PER_YEAR,
    error: error * MONTHS_PER_YEAR,
    t: perUnitOf(monthly, error),
    appraisal: perUnitOf(monthly, fit.residualSd) * ROOT_OF_MONTHS,
  };
}
