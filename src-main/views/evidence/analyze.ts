import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { QUESTIONS, type AnalysisName, type AnalysisOptions } from '../../contract/evidence/analyses';
import type { Examined } from '../../core/evidence/groundwork/examined';
import { verdictOn } from '../../core/evidence/verdict/verdict';
import type { StudyRun } from '../../core/study/study-run';
import { notes } from '../building/exhibits';
import { verdictText } from '../building/verdict-words';
import { labelOf } from '../strategies/comparison';
import { lookAheadNotes } from '../strategies/comparison-notes';
import { cautionNotes, closingNotes } from '../strategies/result-notes';
import { answerFor } from './answers';

// These are about risk itself, and claim no gain.
const WITHOUT_VERDICT: readonly AnalysisName[] = [
  'volatility-buckets',
  'predictability',
  'impulse-response',
  'risk-decomposition',
  'dispersion',
];

/** No figure is quoted as a gain without the verdict beside it, and a total loss is told before anything else. */
function withVerdict(answer: string, name: AnalysisName, { run, result, options }: Examined): string[] {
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
  const examined = { run, result, options, progress };
  const { answer, exhibits } = answerFor(name, examined);
  // The reality check's steps say for themselves which of them look ahead.
  const owner = name === 'reality-check' ? strategy : labelOf(result);
  const isAboutIt = name !== 'equilibrium-models';
  return [
    ...(name === 'reality-check' ? [] : lookAheadNotes({ entries: [result] })),
    ...cautionNotes(run, [result]),
    ...notes('answer', QUESTIONS[name], 'plain', withVerdict(answer, name, examined)),
    ...exhibits.map((exhibit) =>
      exhibit.type === 'note' || !isAboutIt ? exhibit : { ...exhibit, subtitle: `${owner}. ${exhibit.subtitle}` },
    ),
    ...closingNotes(run, [result]),
  ];
}
