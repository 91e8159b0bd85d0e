import { InputError } from '../../contract/basics/errors';
import { ANALYSIS_NAMES, type AnalysisName } from '../../contract/evidence/analyses';
import { attributeToFactors } from './sources-of-return/attribution';
import { baseOf } from './groundwork/base';
import { seriesForCommonVolatility } from './risk-and-return/common-volatility';
import { tradingLayersOf } from './robustness/costs';
import { examineDispersion } from './sorts/dispersion';
import { tradingStrategyOf } from './robustness/horizon';
import { shockVariables } from './risk-and-return/impulse-response';
import { managedOf, sortOf } from './groundwork/layers';
import { requireForecastableMonths } from './risk-and-return/predictability';
import { returnsAfterVariance } from './risk-and-return/price-of-risk';
import { sortInGroupsOf } from './sorts/quantiles';
import { compareRegimes } from './robustness/regimes';
import { splitVariance } from './sources-of-return/risk-decomposition';
import { regressOnBase } from './sources-of-return/spanning';
import type { Examined } from './groundwork/examined';
import { splitIntoPeriods } from './robustness/subsamples';
import { axesOf } from './robustness/sweep';
import { measureTails } from './robustness/tails';
import { weightedBase } from './sources-of-return/timing-or-smoothing';
import { bucketByPastVolatility } from './risk-and-return/volatility-buckets';

/**
 * Runs the first steps of each analysis, or all of a quick one. This is the analysis' own code, so it refuses the same
 * strategies.
 */
const FIRST_STEPS: Record<AnalysisName, ((examined: Examined) => unknown)[]> = {
  'reality-check': [baseOf],
  spanning: [regressOnBase],
  subsamples: [splitIntoPeriods],
  regimes: [compareRegimes],
  costs: [tradingLayersOf, baseOf],
  leverage: [managedOf],
  horizon: [tradingStrategyOf, baseOf],
  sweep: [axesOf],
  tails: [measureTails],
  attribution: [attributeToFactors],
  'volatility-buckets': [bucketByPastVolatility],
  predictability: [requireForecastableMonths],
  'timing-or-smoothing': [weightedBase],
  'impulse-response': [shockVariables],
  'price-of-risk': [returnsAfterVariance],
  'equilibrium-models': [],
  'common-volatility': [seriesForCommonVolatility],
  'risk-decomposition': [splitVariance],
  dispersion: [examineDispersion],
  quantiles: [sortInGroupsOf],
  'double-sort': [sortOf],
};

/** Why each analysis that does not apply would refuse the strategy. A slow one may still find its history too short. */
export function obstaclesFor(examined: Examined): Map<AnalysisName, InputError> {
  const found = new Map<AnalysisName, InputError>();
  for (const name of ANALYSIS_NAMES) {
    try {
      for (const step of FIRST_STEPS[name]) step(examined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.set(name, error);
    }
  }
  return found;
}
