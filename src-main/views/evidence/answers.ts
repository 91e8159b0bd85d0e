import type { AnalysisName } from '../../contract/evidence/analyses';
import type { Examined } from '../../core/evidence/groundwork/examined';
import { assignColours } from '../../display/palette';
import { spanLabel } from '../../display/languages/reader';
import { labelOf } from '../strategies/comparison';
import type { AnalysisView, Answer } from './groundwork/analysis-view';
import { attributionView } from './sources-of-return/attribution';
import { commonVolatilityView } from './risk-and-return/common-volatility';
import { costsView } from './robustness/costs';
import { dispersionView } from './sorts/dispersion';
import { doubleSortView } from './sorts/double-sort';
import { equilibriumModelsView } from './risk-and-return/equilibrium-models';
import { horizonView } from './robustness/horizon';
import { impulseResponseView } from './risk-and-return/impulse-response';
import { leverageView } from './robustness/leverage';
import { predictabilityView } from './risk-and-return/predictability';
import { priceOfRiskView } from './risk-and-return/price-of-risk';
import { quantilesView } from './sorts/quantiles';
import { realityCheckView } from './verdict/reality-check';
import { regimesView } from './robustness/regimes';
import { riskDecompositionView } from './sources-of-return/risk-decomposition';
import { spanningView } from './sources-of-return/spanning';
import { subsamplesView } from './robustness/subsamples';
import { sweepView } from './robustness/sweep';
import { tailsView } from './robustness/tails';
import { timingOrSmoothingView } from './sources-of-return/timing-or-smoothing';
import { volatilityBucketsView } from './risk-and-return/volatility-buckets';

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

export function answerFor(name: AnalysisName, examined: Examined): Answer {
  const { run, result } = examined;
  run.requireOneCurrency(result.backtest.series, [run.study.benchmark ?? [], run.study.factors ?? []].flat());
  const [colour] = assignColours([run.study.strategies.indexOf(result.strategy)]);
  return ANALYSES[name]({ ...examined, label: labelOf(result), colour, period: spanLabel(result.months) });
}
