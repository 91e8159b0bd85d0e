import { resolve } from 'node:path';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError, problemOf } from '../../contract/errors';
import { MAX_COMPARED } from '../../contract/study';
import { listed, quoted } from '../../contract/wording';
import { Batch } from '../../service/batch';
import { environmentFor } from '../places';
import { writeWhole } from '../write-file';
import { addImportFlags, choicesFromFlags, type ImportFlags } from './import-flags';
import { exhibitsText, inspectionText, problemText } from './text';

const EXIT = { bug: 1, badInput: 2 };

interface CommonFlags {
  json?: boolean;
  library?: string;
}

const program = new Command('ballast')
  .description('Tests strategies that manage risk on your own price and return files, offline.')
  .version(version)
  .option('--json', 'print only JSON on standard output')
  .option('--library <file>', 'the library to use in place of the usual one')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help to see the commands and their flags.')
  .exitOverride();

function batch(): Batch {
  return new Batch(environmentFor(program.opts<CommonFlags>().library));
}

function print(json: unknown, text: () => string): void {
  console.log(program.opts<CommonFlags>().json ? JSON.stringify(json) : text());
}

program
  .command('run')
  .description('run every strategy of a study')
  .argument('<study>', 'a study file')
  .action(async (study: string) => {
    const { output, summary } = await batch().run(study);
    print(output, () => exhibitsText(summary));
  });

addImportFlags(program.command('inspect'))
  .description('show how files are read, and what the data checks find')
  .argument('<files...>', 'files, archives or folders, read as one dataset')
  .action(async (paths: string[], flags: ImportFlags) => {
    const inspection = await batch().inspect(paths, choicesFromFlags(flags));
    print(inspection, () => inspectionText(inspection));
  });

program
  .command('report')
  .description("write a PDF that compares a study's strategies")
  .argument('<study>', 'a study file')
  .requiredOption('-o, --output <pdf>', 'where to write it')
  .option(
    '--strategy <name>',
    `a strategy to show, up to ${MAX_COMPARED} (repeatable)`,
    (name: string, earlier: string[] = []) => [...earlier, name],
  )
  .action(async (study: string, { output, strategy }: { output: string; strategy?: string[] }) => {
    const { pdf, strategies, omitted } = await batch().report(study, strategy);
    await writeWhole(output, pdf);
    const remark =
      omitted.length > 0 && !strategy ? `\nNot shown: ${listed(omitted.map(quoted))}. Choose with --strategy.` : '';
    print({ file: resolve(output), strategies, omitted }, () => `Wrote ${resolve(output)}${remark}`);
  });

program
  .command('demo')
  .description("write the sample's PDF")
  .option('-o, --output <pdf>', 'where to write it', 'ballast-demo.pdf')
  .action(async ({ output }: { output: string }) => {
    await writeWhole(output, await batch().demo());
    print({ file: resolve(output) }, () => `Wrote ${resolve(output)}`);
  });

program
  .command('serve')
  .description('run the app in a browser on this machine')
  .option('--port <number>', 'the port; a free one by default', '0')
  .option('--open', 'open the default browser')
  .action(async ({ port, open }: { port: string; open?: boolean }) => {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new InputError(`${quoted(port)} is not a port.`, 'Give a number up to 65535.');
    const { openInBrowser, startBrowserHost } = await import('../browser/start');
    const url = await startBrowserHost(environmentFor(program.opts<CommonFlags>().library), Number(port));
    print({ url }, () => `Ballast is running on this machine alone. Press Ctrl+C to stop.\n${url}`);
    if (open) openInBrowser(url);
  });

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  else {
    const problem = problemOf(error);
    console.error(problemText(problem, program.args[0] !== 'inspect'));
    if (problem.kind === 'bug') console.error(error);
    process.exitCode = problem.kind === 'bug' ? EXIT.bug : EXIT.badInput;
  }
}
