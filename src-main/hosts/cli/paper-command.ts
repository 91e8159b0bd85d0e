import { dirname, relative, resolve, sep } from 'node:path';
import { Argument } from 'commander';
import { parseWith } from '../../contract/basics/schema';
import { analysisOptionsSchema } from '../../contract/evidence/analyses';
import { PAPERS, PAPER_NAMES, PUBLISHERS, filesFor, type PaperName } from '../../contract/strategies/papers';
import type { Study } from '../../contract/strategies/study';
import { paperAppendix } from '../../display/paper-appendix';
import { FileCommands } from '../../service/commands/file-commands';
import { writeWhole } from '../../service/files/write-file';
import type { Shell } from './shell';
import { exhibitsText } from './text';

interface Flags {
  output?: string;
  study?: string;
  draws?: number;
}

function printNeeds(shell: Shell, names: readonly PaperName[]): void {
  const papers = names.map((name) => {
    const { authors, year, title, scope } = PAPERS[name];
    const files = filesFor(name).map((file) => ({
      name: file.name,
      optional: file.isOptional ?? false,
      publisher: PUBLISHERS[file.publisher].name,
      address: PUBLISHERS[file.publisher].address,
    }));
    return { name, authors, year, title, scope, files };
  });
  const textOf = ({ name, authors, title, scope, files }: (typeof papers)[number]): string =>
    [
      `${name}: ${authors}, "${title}"`,
      scope,
      ...Array.from(
        Map.groupBy(files, ({ publisher, address }) => `  From ${publisher}, ${address}`),
        ([source, own]) => [source, ...own.map((file) => `    ${file.name}${file.optional ? ' (optional)' : ''}`)],
      ).flat(),
    ].join('\n');
  shell.print({ papers }, () => papers.map(textOf).join('\n\n'));
}

/** A study file names its data from its own folder. */
async function writeStudy(path: string, study: Study): Promise<string> {
  const fromItsFolder = (key: string, value: unknown): unknown =>
    (key === 'file' || key === 'monthlyFile') && typeof value === 'string'
      ? relative(dirname(resolve(path)), value).replaceAll(sep, '/')
      : value;
  await writeWhole(path, Buffer.from(`${JSON.stringify(study, fromItsFolder, 2)}\n`));
  return resolve(path);
}

export function addPaperCommand(shell: Shell): void {
  shell.program
    .command('reproduce')
    .description("set a paper's published figures beside Ballast's; with no files, list those that it needs")
    .addArgument(new Argument('[paper]', 'the paper').choices(PAPER_NAMES))
    .argument('[files...]', 'its public data files, or folders that hold them')
    .option('-o, --output <pdf>', 'write the research appendix')
    .option('--study <json>', 'write the study')
    .option('--draws <number>', "for the appendix's simulations; fewer are quicker", Number)
    .action(async (paper: PaperName | undefined, paths: string[], { output, study: studyPath, draws }: Flags) => {
      if (!paper || (paths.length === 0 && !output && !studyPath))
        return printNeeds(shell, paper ? [paper] : PAPER_NAMES);
      const options = parseWith(analysisOptionsSchema, { draws }, 'Correct the flag.');
      const service = shell.service();
      const study = await new FileCommands(service).paperStudy(paper, paths);
      const exhibits = await service.call('views.show', { view: { kind: 'paper', study } });
      const written = {
        study: studyPath && (await writeStudy(studyPath, study)),
        file: output && (await shell.writeReport(output, paperAppendix(study, options), '')).file,
      };
      shell.print({ ...written, exhibits }, () =>
        [exhibitsText(exhibits), ...Object.values(written).flatMap((path) => (path ? `Wrote ${path}` : []))].join('\n'),
      );
    });
}
