import { join } from 'node:path';
import { dayLabel, parseIsoDay, parseIsoMonth } from '../contract/calendar';
import type { Exhibit } from '../contract/exhibit';
import type { ReportRecipe } from '../contract/library';
import { titleOf, type Study } from '../contract/study';
import { comparisonExhibits } from '../core/analyses/comparison-exhibits';
import { dataNotes, dataUsedBy } from '../core/analyses/data-notes';
import { holdingsTable } from '../core/analyses/holdings';
import { runSummary } from '../core/analyses/run-summary';
import { memoised } from '../core/lazy';
import { compareStrategies } from '../core/study/comparison';
import { runOutput, type RunOutput } from '../core/study/run-output';
import { StudyData } from '../core/study/study-data';
import { StudyRun } from '../core/study/study-run';
import type { LoadedData, Workspace } from './workspace';

const HOLDINGS_IN_A_REPORT = 10;

interface StudyInput {
  study: Study;
  /** Where the study's file paths start. */
  folder: string;
  labels?: ReportRecipe['labels'];
}

function begin(
  { study, folder, labels }: StudyInput,
  workspace: Workspace,
): { run: StudyRun; load: (name: string) => LoadedData } {
  const load = memoised((name: string) => workspace.load(study.data[name], folder, labels));
  return { run: new StudyRun(study, new StudyData(study, load, workspace.results)), load };
}

export function run(input: StudyInput, workspace: Workspace): { output: RunOutput; summary: Exhibit[] } {
  const { run, load } = begin(input, workspace);
  const output = runOutput(run);
  const used = dataUsedBy(
    input.study,
    output.strategies.map(({ name }) => name),
  );
  const data = Array.from(used.keys(), (name) => ({
    name,
    simulated: load(name).isSimulated,
    notes: load(name).remarks,
  }));
  return { output: { ...output, data }, summary: runSummary(run, data) };
}

export function compare(
  input: StudyInput & { strategies: string[]; holdingsShown?: number },
  workspace: Workspace,
): { exhibits: Exhibit[]; period: string } {
  const { run, load } = begin(input, workspace);
  const comparison = compareStrategies(run, input.strategies);
  const { lead, sources } = dataNotes(input.study, input.strategies, load);
  return {
    exhibits: [...lead, ...comparisonExhibits(comparison, input.holdingsShown), sources],
    period: comparison.period,
  };
}

export function holdings(input: StudyInput & { strategy: string; month?: string }, workspace: Workspace): Exhibit[] {
  const result = begin(input, workspace).run.result(input.strategy);
  return result.next.holdings ? [holdingsTable(result, input.month ? parseIsoMonth(input.month) : undefined)] : [];
}

export async function report(input: ReportRecipe & StudyInput, workspace: Workspace): Promise<Uint8Array> {
  const { renderPdf } = await import('../report/pdf');
  const heading = {
    title: titleOf(input.study),
    createdAt: new Date(input.createdAt),
    preparedOn: dayLabel(parseIsoDay(input.preparedOn)),
  };
  return renderPdf(
    { ...heading, ...compare({ ...input, holdingsShown: HOLDINGS_IN_A_REPORT }, workspace) },
    join(workspace.environment.resources, 'fonts'),
  );
}
