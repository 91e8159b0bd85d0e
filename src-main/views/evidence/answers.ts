import { spanLabel } from '../../contract/basics/calendar';
import type { AnalysisName } from '../../contract/study/analyses';
import type { Subject } from '../../core/evidence/subject';
import { assignColours } from '../../display/palette';
import { labelOf } from '../strategy/comparison';
import type { AnalysisView, Answer } from './analysis-view';
import { attributionView } from './attribution';
import { commonVolatilityView } from './common-volatility';
import { costsView } from './costs';
import { dispersionView } from './dispersion';
import { doubleSortView } from './double-sort';
import { equilibriumModelsView } from './equilibrium-models';
import { horizonView } from './horizon';
import { impulseResponseView } from './impulse-response';
import { leverageView } from './leverage';
import { predictabilityView } from './predictability';
import { priceOfRiskView } from './price-of-risk';
import { quantilesView } from './quantiles';
import { realityCheckView } from './reality-check';
import { regimesView } from './regimes';
import { riskDecompositionView } from './risk-decomposition';
import { spanningView } from './spanning';
import { subsamplesView } from './subsamples';
import { sweepView } from './sweep';
import { tailsView } from './tails';
import { timingOrSmoothingView } from './timing-or-smoothing';
import { volatilityBucketsView } from './volatility-buckets';

const ANALYSES: Record<AnalysisName, AnalysisView> = {
  'reality-check': realityCheckView,
  spanning: spanningView,
  subsamples: subsamplesView,
  regimes: regimesView,
  costs: costsView,
  leverage: leverageView,
  horizon: horizonView,
  sweep: sweepView,
  tails: tailsView,
  attribution: attributionView,
  'volatility-buckets': volatilityBucketsView,
  predictability: predictabilityView,
  'timing-or-smoothing': timingOrSmoothingView,
  'impulse-response': impulseResponseView,
  'price-of-risk': priceOfRiskView,
  'equilibrium-models': equilibriumModelsView,
  'common-volatility': commonVolatilityView,
  'risk-decomposition': riskDecompositionView,
  dispersion: dispersionView,
  quantiles: quantilesView,
  'double-sort': doubleSortView,
};

export function answerFor(name: AnalysisName, subject: Subject): Answer {
  const { run, result } = subject;
  run.requireOneCurrency(result.backtest.series, [run.study.benchmark ?? [], run.study.factors ?? []].flat());
  const [colour] = assignColours([run.study.strategies.indexOf(result.strategy)]);
  return ANALYSES[name]({ ...subject, label: labelOf(result), colour, period: spanLabel(result.months) });
}
