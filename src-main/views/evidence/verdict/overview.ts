import { capitalised } from '../../../contract/basics/wording';
import type { EvidenceOverview } from '../../../contract/evidence/analyses';
import { obstaclesFor } from '../../../core/evidence/obstacles';
import { verdictOn, type Verdict } from '../../../core/evidence/verdict/verdict';
import type { StudyRun } from '../../../core/study/study-run';
import { reasonFor, verdictName } from '../../building/verdict-words';

const TONES: Partial<Record<Verdict['kind'], EvidenceOverview['verdict']['tone']>> = {
  evidence: 'good',
  'weak-evidence': 'doubtful',
  'no-evidence': 'doubtful',
  worse: 'bad',
  ruined: 'bad',
};

export function evidenceOverview(run: StudyRun, strategy: string): EvidenceOverview {
  const verdict = verdictOn(run, strategy);
  const obstacles = obstaclesFor({ run, result: run.result(strategy), options: {}, progress: () => {} });
  return {
    verdict: {
      name: verdictName(verdict),
      reason: capitalised(reasonFor(verdict)),
      tone: TONES[verdict.kind] ?? 'none',
    },
    obstacles: Object.fromEntries(
      Array.from(obstacles, ([name, { message }]) => [name, message.replace(/^This analysis needs/, 'Needs')]),
    ),
  };
}
