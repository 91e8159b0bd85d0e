import { capitalised } from '../../../contract/basics/wording';
import type { EvidenceOverview, VerdictCard } from '../../../contract/evidence/analyses';
import { obstaclesFor } from '../../../core/evidence/obstacles';
import { verdictOn, type Verdict } from '../../../core/evidence/verdict/verdict';
import type { StudyRun } from '../../../core/study/study-run';
import { fallsWords, reasonFor, verdictName } from '../../building/verdict-words';

const TONES: Partial<Record<Verdict['kind'], VerdictCard['tone']>> = {
  evidence: 'good',
  'weak-evidence': 'doubtful',
  'no-evidence': 'doubtful',
  worse: 'bad',
  ruined: 'bad',
};

function card(kind: Verdict['kind'], name: string, reason: string): VerdictCard {
  return { name, reason: capitalised(reason), tone: TONES[kind] ?? 'none' };
}

export function evidenceOverview(run: StudyRun, strategy: string): EvidenceOverview {
  const verdict = verdictOn(run, strategy);
  const obstacles = obstaclesFor({ run, result: run.result(strategy), options: {}, progress: () => {} });
  const falls = fallsWords(verdict);
  return {
    verdict: card(verdict.kind, verdictName(verdict), reasonFor(verdict)),
    ...(falls && { falls: card(falls.kind, falls.name, falls.reason) }),
    obstacles: Object.fromEntries(
      Array.from(obstacles, ([name, { message }]) => [name, message.replace(/^This analysis needs/, 'Needs')]),
    ),
  };
}
