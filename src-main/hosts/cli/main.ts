import { resolve } from 'node:path';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { openAsWindow, openInBrowser } from '../browser/open';
import { environmentFor } from '../places';
import { writeWhole } from '../../service/files/write-file';
import { addAccountCommands } from './account-commands';
import { addArchiveCommands } from './archive-commands';
import { addAttributeCommand } from './attribute-command';
import { addBookCommand } from './book-command';
import { addCareCommands } from './care-commands';
import { addDataCommands } from './data-commands';
import { addDatasetCommands } from './dataset-commands';
import { problemOfCommand } from './flag-refusal';
import { addLibraryCommands } from './library-commands';
import { addLiveCommands } from './live-commands';
import { addLockCommands } from './lock-commands';
import { addMonthEndCommands } from './month-end-commands';
import { addOrderCommand } from './order-command';
import { addPaperCommand } from './paper-command';
import { GIVEN } from './passphrase';
import { addPortfolioCommands } from './portfolio-commands';
import { addReportCommand } from './report-command';
import { addTemplateCommand } from './template-commands';
import { Shell } from './shell';
import { watchStandardOutput } from './standard-output';
import { addStudyCommands } from './study-commands';
import { problemText } from './text';

const HELP = 'Add --help to see the commands and their flags.';

const program = new Command('ballast')
  .description('Tests strategies that manage risk on your own price and return files, offline.')
  .version(version)
  .option('--json', 'print only JSON on standard output')
  .option('--library <file>', 'the library to use in place of the usual one')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError(HELP)
  .exitOverride();
const shell = new Shell(program);
addStudyCommands(shell);
addReportCommand(shell);
addTemplateCommand(shell);
addPaperCommand(shell);
addDataCommands(shell);
addDatasetCommands(shell);
addMonthEndCommands(shell);
addArchiveCommands(shell);
addLiveCommands(shell);
addLibraryCommands(shell);
addCareCommands(shell);
addLockCommands(shell);
addPortfolioCommands(shell);
addAccountCommands(shell);
addOrderCommand(shell);
addAttributeCommand(shell);
addBookCommand(shell);

program
  .command('demo')
  .description("write the sample's PDF")
  .option('-o, --output <pdf>', 'where to write it', 'ballast-demo.pdf')
  .action(async ({ output }: { output: string }) => {
    await writeWhole(output, await shell.fileCommands().demo());
    const file = resolve(output);
    shell.print({ file }, () => `Wrote ${file}`);
  });

program
  .command('serve')
  .description('run the app in a browser on this machine')
  .option('--port <number>', 'the port; a free one by default', '0')
  .option('--open', 'open the default browser')
  .option('--window', 'open a window of its own in Chrome or Edge, or else the default browser')
  .action(async ({ port, open, window }: { port: string; open?: boolean; window?: boolean }) => {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new InputError(`${quoted(port)} is not a port.`, 'Give a number up to 65535.');
    const { startBrowserHost } = await import('../browser/start');
    const url = await shell.creating(() =>
      startBrowserHost(environmentFor(shell.flags.library), Number(port), GIVEN.present),
    );
    shell.print({ url }, () => `Ballast is running on this machine alone. Press Ctrl+C to stop.\n${url}`);
    if (window) openAsWindow(url);
    else if (open) openInBrowser(url);
  });

watchStandardOutput();

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) {
    const command = program.commands.find((each) => each.name() === program.args[0]);
    const problem = problemOfCommand(error, command);
    shell.fail(problem, problemText(problem, ['run', 'analyze', 'report'].includes(program.args[0])));
    if (problem.kind === 'bug') console.error(error);
  } else if (error.exitCode !== 0) {
    const message = error.code === 'commander.help' ? 'No command is named.' : error.message.replace(/^error: /, '');
    shell.fail({ kind: 'input', message, remedy: HELP });
  }
}
