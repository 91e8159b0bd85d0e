import { spanLabel } from '../../contract/basics/calendar';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { QUESTIONS, type AnalysisName, type AnalysisOptions } from '../../contract/study/analyses';
import type { Subject } from '../../core/evidence/subject';
import { verdictOn } from '../../core/evidence/verdict';
import type { StudyRun } from '../../core/study/study-run';
import { assignColours } from '../../display/palette';
import { notes } from '../building/exhibits';
import { verdictText } from '../building/verdict-words';
import { labelOf } from '../strategy/comparison';
import { lookAheadNotes } from '../strategy/comparison-notes';
import { cautionNotes, closingNotes } from '../strategy/result-notes';
import type { AnalysisView } from './analysis-view';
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

// These are about risk itself, and claim no gain.
const WITHOUT_VERDICT: readonly AnalysisName[] = [
  'volatility-buckets',
  'predictability',
  'impulse-response',
  'risk-decomposition',
  'dispersion',
];

/** No figure is quoted as a gain without the verdict beside it, and a total loss is told before anything else. */
function withVerdict(answer: string, name: AnalysisName, { run, result, options }: Subject): string[] {
  if (name === 'reality-check' || (WITHOUT_VERDICT.includes(name) && !result.isRuined)) return [answer];
  const verdict = verdictOn(run, result.strategy.name, options.trials);
  const text = `The verdict on ${quoted(result.strategy.name)}. ${verdictText(verdict)}`;
  return result.isRuined || verdict.kind === 'own-base' ? [text, answer] : [answer, text];
}

/** The question and its answer, then the exhibits. Each names the strategy, so that it can stand alone in a report. */
export function analyze(
  run: StudyRun,
  strategy: string,
  name: AnalysisName,
  options: AnalysisOptions,
  progress: Progress,
): Exhibit[] {
  const result = run.result(strategy);
  run.requireOneCurrency(result.backtest.series, [run.study.benchmark ?? [], run.study.factors ?? []].flat());
  const [label, [colour]] = [labelOf(result), assignColours([run.study.strategies.indexOf(result.strategy)])];
  const subject = { run, result, label, colour, period: spanLabel(result.months), options, progress };
  const { answer, exhibits } = ANALYSES[name](subject);
  // The reality check's steps say for themselves which of them look ahead.
  const owner = name === 'reality-check' ? strategy : label;
  return [
    ...(name === 'reality-check' ? [] : lookAheadNotes({ entries: [result] })),
    ...cautionNotes(run, [result]),
    ...notes('answer', QUESTIONS[name], 'plain', withVerdict(answer, name, subject)),
    ...exhibits.map((exhibit) =>
      exhibit.type === 'note' ? exhibit : { ...exhibit, subtitle: `${owner}. ${exhibit.subtitle}` },
    ),
    ...closingNotes(run, [result]),
  ];
}
