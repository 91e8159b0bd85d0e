import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { Study } from '../../contract/strategies/study';
import { dataUsedBy } from '../../core/study/data-used';
import { runOutput, type RunOutput } from '../../views/strategies/run-output';
import { runSummary } from '../../views/strategies/run-summary';
import { runOf, type DataAndResults } from '../workspace/view-context';

interface RunInput {
  study: Study;
  /** Where file paths start. */
  folder: string;
  /** Leaves out the summary for a reader. */
  isForAProgram?: boolean;
}

export function run(
  { study, folder, isForAProgram }: RunInput,
  workspace: DataAndResults,
): { output: RunOutput; summary: Exhibit[] } {
  const whole = runOf(study, { folder, workspace });
  const output = runOutput(whole);
  const used = dataUsedBy(
    whole.study,
    study.strategies.map(({ name }) => name),
  );
  const data = Array.from(used.keys(), (name) => {
    const { isSimulated, remarks } = workspace.load(study.data[name], folder);
    return { name, simulated: isSimulated, notes: remarks };
  });
  const summary = isForAProgram ? [] : runSummary(whole, data);
  return { output: { ...output, data }, summary };
}
