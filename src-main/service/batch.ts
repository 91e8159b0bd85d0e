import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { runnerIn, type JobOutput } from '../compute/jobs';
import { Workspace, type Environment } from '../compute/workspace';
import { InputError, messageOf, within } from '../contract/errors';
import type { ImportChoices } from '../contract/import-choices';
import { comparedNames, parseStudy, type Study } from '../contract/study';
import { quoted } from '../contract/wording';
import { reading } from '../import/read-paths';
import { openForWriting } from '../store/database';
import { Library } from '../store/library';
import { recipeFor } from './recipe';
import { addSample } from './sample';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new InputError(
      `This is not valid JSON: ${messageOf(error).replace(/\p{Cc}/gu, ' ')}.`,
      'Correct it. A missing or an extra comma is the usual cause.',
    );
  }
}

function readStudyFile(path: string): { study: Study; folder: string } {
  const text = reading(path, () => readFileSync(path, 'utf8'));
  return { study: within(quoted(path), () => parseStudy(parseJson(text))), folder: dirname(resolve(path)) };
}

/** The service for one command: the same jobs as the app's, run in this process, with no library unless a study names it. */
export class Batch {
  private readonly runner;

  constructor(private readonly environment: Environment) {
    this.runner = runnerIn(new Workspace(environment));
  }

  inspect(paths: string[], choices: ImportChoices): Promise<JobOutput<'inspect'>> {
    return this.runner.run('inspect', { paths, choices });
  }

  run(studyPath: string): Promise<JobOutput<'run'>> {
    return this.runner.run('run', readStudyFile(studyPath));
  }

  async report(
    studyPath: string,
    chosen?: string[],
  ): Promise<{ pdf: Uint8Array; strategies: string[]; omitted: string[] }> {
    const { study, folder } = readStudyFile(studyPath);
    const strategies = [...new Set(chosen ?? comparedNames(study))];
    const pdf = await this.runner.run('report', { ...recipeFor(study, strategies), folder });
    return {
      pdf,
      strategies,
      omitted: study.strategies.map(({ name }) => name).filter((name) => !strategies.includes(name)),
    };
  }

  /** The sample's report, from a library of its own so that the user's is untouched. */
  async demo(): Promise<Uint8Array> {
    const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
    const workspace = new Workspace({ ...this.environment, libraryPath: join(folder, 'library.sqlite') });
    const library = new Library(openForWriting(workspace.environment.libraryPath));
    try {
      await addSample(library, this.runner);
      const [{ study }] = library.studies.list();
      return await runnerIn(workspace).run('report', { ...recipeFor(study, comparedNames(study)), folder });
    } finally {
      workspace.library().close();
      library.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
