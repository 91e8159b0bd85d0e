import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runnerIn, type JobOutput } from '../compute/jobs';
import { Workspace, type Environment } from '../compute/workspace';
import type { Progress } from '../contract/basics/progress';
import { parseWith } from '../contract/basics/schema';
import type { ImportChoices } from '../contract/data/import-choices';
import type { Exhibit } from '../contract/exhibits/exhibit';
import { reportSchema, type Report, type ReportFormat } from '../contract/exhibits/report';
import type { View } from '../contract/exhibits/view';
import type { LibraryContents } from '../contract/portfolios/contents';
import type { PaperName } from '../contract/study/papers';
import { comparedNames, type Study } from '../contract/study/study';
import type { UniverseComparison } from '../contract/study/universe';
import { STUDY_TEMPLATES } from '../display/templates';
import { filesAt } from '../import/read-paths';
import { openForWriting, requireLibraryAt } from '../store/database';
import { temporaryFolder } from '../store/leftovers';
import { Library } from '../store/library';
import { contentsOf } from './library-contents';
import { readStudyFile } from './read-study';
import { recipeFor, today } from './recipe';
import { addSample } from './sample';

/** The service for one command: the same jobs as the app's, run in this process. It opens the library only if it must. */
export class Batch {
  private readonly workspace: Workspace;
  private readonly runner;

  constructor(
    private readonly environment: Environment,
    progress?: Progress,
  ) {
    this.workspace = new Workspace(environment);
    this.runner = runnerIn(this.workspace, progress);
  }

  inspect(paths: string[], choices: ImportChoices): Promise<JobOutput<'inspect'>> {
    return this.runner.run('inspect', { paths, choices });
  }

  run(studyPath: string, isForAProgram?: boolean): Promise<JobOutput<'run'>> {
    return this.runner.run('run', { ...readStudyFile(studyPath), isForAProgram });
  }

  /** The study of a paper, from its files among those at the paths. It names them by their whole paths. */
  async paperStudy(paper: PaperName, paths: readonly string[]): Promise<Study> {
    const files = paths.flatMap((path) => filesAt(resolve(path)));
    return (await this.runner.run('reproducePaper', { paper, files })).study;
  }

  contents(): LibraryContents {
    requireLibraryAt(this.environment.libraryPath);
    return contentsOf(this.workspace.library());
  }

  show(view: View, folder: string): Promise<Exhibit[]> {
    return this.runner.run('show', { view, folder, today: today() });
  }

  funds(comparison: UniverseComparison, folder: string): Promise<JobOutput<'funds'>> {
    return this.runner.run('funds', { comparison, folder, today: today() });
  }

  /** With the library's branding, if there is a library. */
  async report(template: Report, folder: string, format?: ReportFormat): Promise<JobOutput<'report'>> {
    const report = parseWith(reportSchema, template, 'Correct the flag.');
    const { blocks, omitted } = await this.runner.run('outline', { report, folder, today: today() });
    if (this.environment.isLibraryNamed) requireLibraryAt(this.environment.libraryPath);
    const library = existsSync(this.environment.libraryPath) ? this.workspace.library() : null;
    const made = await this.runner.run('report', { recipe: recipeFor({ ...report, blocks }, library), folder, format });
    return { ...made, warnings: [...omitted, ...made.warnings] };
  }

  /** The sample's report, from a library of its own so that the user's is untouched. */
  async demo(): Promise<Uint8Array> {
    const folder = temporaryFolder();
    const own = new Batch({ ...this.environment, libraryPath: join(folder, 'library.sqlite') });
    const library = new Library(openForWriting(own.environment.libraryPath));
    try {
      await addSample(library, this.runner);
      const [{ study }] = library.studies.list();
      return (await own.report(STUDY_TEMPLATES.comparison({ study, strategies: comparedNames(study) }), folder)).pdf;
    } finally {
      own.workspace.library().close();
      library.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
