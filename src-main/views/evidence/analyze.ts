import { spanLabel } from '../../contract/basics/calendar';
import type { Progress } from '../../contract/basics/progress';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { QUESTIONS, type AnalysisName, type AnalysisOptions } from '../../contract/study/analyses';
import type { StudyRun } from '../../core/study/study-run';
import { assignColours } from '../../display/palette';
import { notes } from '../building/exhibits';
import { remarkText } from '../building/remark-words';
import { labelOf } from '../strategy/comparison';
import { lookAheadNotes, methodNotes } from '../strategy/comparison-notes';
import { attribution } from './attribution';
import { commonVolatility } from './common-volatility';
import { costs } from './costs';
import { dispersion } from './dispersion';
import { doubleSort } from './double-sort';
import { horizon } from './horizon';
import { impulseResponse } from './impulse-response';
import { leverage } from './leverage';
import { predictability } from './predictability';
import { priceOfRisk } from './price-of-risk';
import { quantiles } from './quantiles';
import { realityCheck } from './reality-check';
import { regimes } from './regimes';
import { riskDecomposition } from './risk-decomposition';
import { spanning } from './spanning';
import type { Analysis } from './subject';
import { subsamples } from './subsamples';
import { sweep } from './sweep';
import { tails } from './tails';
import { timingOrSmoothing } from './timing-or-smoothing';
import { volatilityBuckets } from './volatility-buckets';

const ANALYSES: Record<AnalysisName, Analysis> = {
  'reality-check': realityCheck,
  spanning,
  subsamples,
  regimes,
  costs,
  leverage,
  horizon,
  sweep,
  tails,
  attribution,
  'volatility-buckets': volatilityBuckets,
  predictability,
  'timing-or-smoothing': timingOrSmoothing,
  'impulse-response': impulseResponse,
  'price-of-risk': priceOfRisk,
  'common-volatility': commonVolatility,
  'risk-decomposition': riskDecomposition,
  dispersion,
  quantiles,
  'double-sort': doubleSort,
};

/** The question and its answer, then the exhibits. Each names the strategy, so that it can stand alone in a report. */
export function analyze(
  run: StudyRun,
  strategy: string,
  name: AnalysisName,
  options: AnalysisOptions,
  progress: Progress,
): Exhibit[] {
  const result = run.result(strategy);
  const [label, [colour]] = [labelOf(result), assignColours([run.study.strategies.indexOf(result.strategy)])];
  const { answer, exhibits } = ANALYSES[name]({
    run,
    result,
    label,
    colour,
    period: spanLabel(result.months),
    options,
    progress,
  });
  // The reality check's steps say for themselves which of them look ahead.
  const owner = name === 'reality-check' ? strategy : label;
  return [
    ...(name === 'reality-check' ? [] : lookAheadNotes({ entries: [result] })),
    ...notes('answer', QUESTIONS[name], 'plain', [answer]),
    ...exhibits.map((exhibit) =>
      exhibit.type === 'note' ? exhibit : { ...exhibit, subtitle: `${owner}. ${exhibit.subtitle}` },
    ),
    ...notes('warnings', 'Notes on these figures', 'small-print', [
      ...run.remarks.map(remarkText),
      ...result.remarks.map(remarkText).map((text) => `${strategy}: ${text}`),
    ]),
    ...methodNotes({ run, entries: [result] }),
  ];
}
