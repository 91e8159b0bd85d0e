import { InputError } from '../../contract/basics/errors';
import { ANALYSIS_NAMES, type AnalysisName } from '../../contract/study/analyses';
import { attributeToFactors } from './attribution';
import { baseOf } from './base';
import { seriesForCommonVolatility } from './common-volatility';
import { tradingLayersOf } from './costs';
import { examineDispersion } from './dispersion';
import { tradingStrategyOf } from './horizon';
import { shockVariables } from './impulse-response';
import { managedOf, sortOf } from './layers';
import { requireForecastableMonths } from './predictability';
import { returnsAfterVariance } from './price-of-risk';
import { sortInGroupsOf } from './quantiles';
import { compareRegimes } from './regimes';
import { splitVariance } from './risk-decomposition';
import { regressOnBase } from './spanning';
import type { Subject } from './subject';
import { splitIntoPeriods } from './subsamples';
import { axesOf } from './sweep';
import { measureTails } from './tails';
import { weightedBase } from './timing-or-smoothing';
import { bucketByPastVolatility } from './volatility-buckets';

/** The first steps of each analysis, or all of a quick one. They are its own code, so they refuse what it refuses. */
const FIRST_STEPS: Record<AnalysisName, ((subject: Subject) => unknown)[]> = {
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
export function obstaclesFor(subject: Subject): Map<AnalysisName, InputError> {
  const found = new Map<AnalysisName, InputError>();
  for (const name of ANALYSIS_NAMES) {
    try {
      for (const step of FIRST_STEPS[name]) step(subject);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.set(name, error);
    }
  }
  return found;
}
