import type { Day } from '../contract/basics/calendar';
import type { Progress } from '../contract/basics/progress';
import type { Exhibit } from '../contract/exhibits/exhibit';
import type { Study } from '../contract/study/study';
import { dataUsedBy } from '../core/study/data-used';
import { runOutput, type RunOutput } from '../views/strategy/run-output';
import { runOf } from './view-context';
import type { Workspace } from './workspace';

interface RunInput {
  study: Study;
  /** Where file paths start. */
  folder: string;
  today: Day;
  /** Leaves out the summary for a reader. */
  isForAProgram?: boolean;
}

export async function run(
  { study, isForAProgram, ...where }: RunInput,
  workspace: Workspace,
  progress: Progress,
): Promise<{ output: RunOutput; summary: Exhibit[] }> {
  const whole = runOf(study, { ...where, workspace, progress });
  const output = runOutput(whole);
  const used = dataUsedBy(
    whole.study,
    study.strategies.map(({ name }) => name),
  );
  const data = Array.from(used.keys(), (name) => {
    const { isSimulated, remarks } = workspace.load(study.data[name], where.folder);
    return { name, simulated: isSimulated, notes: remarks };
  });
  const summary = isForAProgram ? [] : (await import('../views/strategy/run-summary')).runSummary(whole, data);
  return { output: { ...output, data }, summary };
}
