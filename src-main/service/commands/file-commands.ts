import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { JobOutput } from '../../compute/jobs';
import { parseWith } from '../../contract/basics/schema';
import type { ImportChoices } from '../../contract/data/import-choices';
import { reportSchema, type Report, type ReportFormat } from '../../contract/documents/report';
import type { PaperName } from '../../contract/strategies/papers';
import { comparedNames, type Study } from '../../contract/strategies/study';
import type { UniverseComparison } from '../../contract/funds/universe';
import { STUDY_TEMPLATES } from '../../display/templates';
import { filesAt } from '../../import/read-paths';
import { openForWriting } from '../../store/database/database';
import { temporaryFolder } from '../../store/database/leftovers';
import { readStudyFile } from '../files/read-study';
import { today } from '../stored-work/recipe';
import { addSample } from '../lifecycle/sample';
import { CommandService } from './command-service';

/** A document with every exhibit of its template, and with the library's branding if there is a library. */
export async function documentFrom(
  template: Report,
  service: CommandService,
  format?: ReportFormat,
  password?: string,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const report = parseWith(reportSchema, template, 'Correct the flag.');
  const { blocks, omitted } = await service.call('reports.outline', { report });
  const { file, warnings } = await service.readingIfAny(() =>
    service.call('reports.preview', { report: { ...report, blocks }, format, password }),
  );
  return { bytes: Buffer.from(file.base64, 'base64'), warnings: [...omitted, ...warnings] };
}

/** What only the command line does with files that it names. None of it needs a library. */
export class FileCommands {
  constructor(private readonly service: CommandService) {}

  inspect(paths: string[], choices: ImportChoices): Promise<JobOutput<'inspect'>> {
    return this.service.runner.run('inspect', { paths, choices });
  }

  run(studyPath: string, isForAProgram?: boolean): Promise<JobOutput<'run'>> {
    return this.service.runner.run('run', { ...readStudyFile(studyPath), isForAProgram });
  }

  /** The study of a paper, from its files among those at the paths. It names them by their whole paths. */
  async paperStudy(paper: PaperName, paths: readonly string[]): Promise<Study> {
    const files = paths.flatMap((path) => filesAt(resolve(path)));
    return (await this.service.runner.run('reproducePaper', { paper, files })).study;
  }

  funds(comparison: UniverseComparison, folder: string): Promise<JobOutput<'funds'>> {
    return this.service.runner.run('funds', { comparison, folder, today: today() });
  }

  /** The sample's report, from a library of its own so that the user's is untouched. */
  async demo(): Promise<Uint8Array> {
    const folder = temporaryFolder();
    const own = new CommandService({ ...this.service.environment, libraryPath: join(folder, 'library.sqlite') });
    openForWriting(own.environment.libraryPath).close();
    try {
      const [{ study }] = await own.writing(async (library) => {
        await addSample(library, this.service.runner);
        return library.studies.list();
      });
      return (await documentFrom(STUDY_TEMPLATES.comparison({ study, strategies: comparedNames(study) }), own)).bytes;
    } finally {
      own.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
