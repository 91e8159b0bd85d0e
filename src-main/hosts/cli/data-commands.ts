import { parse } from 'node:path';
import { parseWith } from '../../contract/basics/schema';
import { unusedName } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { universeComparisonSchema, type UniverseComparison, type UniversePart } from '../../contract/study/universe';
import { universeReport } from '../../display/templates';
import { addImportFlags, choicesFromFlags, type ImportFlags } from './import-flags';
import { collect, type Shell } from './shell';
import { exhibitsText, inspectionText } from './text';

interface CompareFlags extends ImportFlags {
  from?: string;
  to?: string;
  output?: string;
  mark?: string[];
  strategies?: boolean;
}

function comparisonOf(paths: string[], flags: CompareFlags): UniverseComparison {
  const names: string[] = [];
  const universes = paths.map((file) => {
    const name = unusedName(parse(file.replace(/\.(gz|zip)$/i, '')).name || 'Universe', (each) => names.includes(each));
    names.push(name);
    return { name, data: { [name]: { file, ...choicesFromFlags(flags) } }, members: [{ dataset: name }] };
  });
  return parseWith(
    universeComparisonSchema,
    { data: {}, universes, from: flags.from, to: flags.to, marked: flags.mark },
    'Run "ballast compare --help" for the flags.',
  );
}

function addCompare(shell: Shell): void {
  addImportFlags(shell.program.command('compare'))
    .description('set universes of funds side by side')
    .argument('<files...>', 'up to four files or folders, each a universe')
    .option('--from <YYYY-MM>', 'the first month')
    .option('--to <YYYY-MM>', 'the last month')
    .option('--mark <fund>', 'a fund to mark and look at closely (repeatable)', collect)
    .option('--strategies', 'also manage the risk of every fund, and run a sort in each universe')
    .option('-o, --output <pdf>', 'write a PDF as well')
    .action(async (paths: string[], flags: CompareFlags) => {
      const [board, batch] = [comparisonOf(paths, flags), shell.batch()];
      const parts: UniversePart[] = [
        'overview',
        'table',
        ...(flags.mark ? ['funds' as const] : []),
        ...(flags.strategies ? ['strategies' as const] : []),
      ];
      const all: Exhibit[] = [];
      for (const part of parts) all.push(...(await batch.show({ kind: 'universes', board, part }, '.')));
      const isSmallPrint = (exhibit: Exhibit): number =>
        Number(exhibit.type === 'note' && exhibit.tone === 'small-print');
      const exhibits = [...new Map(all.map((exhibit) => [exhibit.id, exhibit])).values()].sort(
        (a, b) => isSmallPrint(a) - isSmallPrint(b),
      );
      const file =
        flags.output &&
        (await shell.writeReport(flags.output, await batch.report(universeReport({ board }, parts), '.')));
      shell.print({ exhibits, file }, () => (file ? `Wrote ${file}` : exhibitsText(exhibits)));
    });
}

export function addDataCommands(shell: Shell): void {
  addImportFlags(shell.program.command('inspect'))
    .description('show how files are read, and what the data checks find')
    .argument('<files...>', 'files, archives or folders, read as one dataset')
    .action(async (paths: string[], flags: ImportFlags) => {
      const inspection = await shell.batch().inspect(paths, choicesFromFlags(flags));
      shell.print(inspection, () => inspectionText(inspection));
    });
  addCompare(shell);
}
