import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import type { Problem } from '../../contract/basics/errors';
import { REPORT_FORMATS, type Report } from '../../contract/documents/report';
import type { PlainKind, Stored } from '../../contract/library/plain-items';
import { CommandService } from '../../service/commands/command-service';
import { FileCommands, documentFrom } from '../../service/commands/file-commands';
import { LibraryCommands } from '../../service/commands/library-commands';
import { environmentFor } from '../places';
import { writeWhole } from '../../service/files/write-file';
import { GIVEN, askFor, askForNew } from './passphrase';
import { ProgressLine } from './progress-line';
import { EXIT } from './standard-output';

export type Call = CommandService['call'];

/** `serve` is here because it asks for the passphrase in the page. */
const WITHOUT_LIBRARY = ['account', 'orders', 'attribute', 'inspect', 'demo', 'serve'];

/** What every command needs of the flags that they share. */
export class Shell {
  readonly progress = new ProgressLine(() => this.program.args[0]);
  private hasPrinted = false;

  /** What opened the library, if it is locked. */
  passphrase?: string;

  constructor(readonly program: Command) {
    program.hook('preAction', async (_, command) => {
      if (WITHOUT_LIBRARY.includes(command.name())) return;
      const ask = async (): Promise<string | undefined> => GIVEN.present ?? askFor('Passphrase');
      this.passphrase = await CommandService.enterPassphrase(environmentFor(this.flags.library).libraryPath, ask);
    });
  }

  get flags(): { json?: boolean; library?: string } {
    return this.program.opts();
  }

  /** `folder` is where the paths of a study's files start. */
  service(folder?: string): CommandService {
    const { library } = this.flags;
    const environment = { ...environmentFor(library), isLibraryNamed: library !== undefined };
    return new CommandService(environment, this.progress.show, folder);
  }

  /** Runs work that makes calls on the library, which is open only as far as the work needs. */
  withLibrary<Value>(access: 'reading' | 'writing', work: (call: Call) => Promise<Value>): Promise<Value> {
    const service = this.service();
    return service[access](() => work(service.call.bind(service)));
  }

  fileCommands(): FileCommands {
    return new FileCommands(this.service());
  }

  libraryCommands(): LibraryCommands {
    return new LibraryCommands(this.service());
  }

  /** Runs a command that makes the library if there is none, and says so if it did. */
  async creating<Value>(work: () => Promise<Value>): Promise<Value> {
    const { libraryPath } = environmentFor(this.flags.library);
    const existed = existsSync(libraryPath);
    return work().finally(() => {
      if (!existed && existsSync(libraryPath)) this.warn(`There was no library at ${libraryPath}, so one was created.`);
    });
  }

  /** For standard error. A user's own text may be in it, and must not reach a terminal as control characters. */
  warn(text: string): void {
    this.progress.clear();
    console.error(text.replace(/[^\P{Cc}\n]/gu, ' '));
  }

  /** With --json the error is JSON too, unless the command has printed its result already. */
  fail(problem: Problem, text?: string): void {
    if (text) this.warn(text);
    const { kind, message, remedy, question } = problem;
    if (this.flags.json && !this.hasPrinted) this.print({ error: { kind, message, remedy, question } }, () => '');
    process.exitCode = kind === 'bug' ? EXIT.bug : EXIT.badInput;
  }

  print(json: unknown, text: () => string): void {
    this.progress.clear();
    this.hasPrinted = true;
    console.log(this.flags.json ? JSON.stringify(json) : text());
  }

  /** Writes a PDF, slides or a workbook, by the path's extension. Warnings go to standard error too. */
  async writeReport(
    path: string,
    report: Report,
    folder: string,
    { protect }: { protect?: boolean } = {},
  ): Promise<{ file: string; warnings: string[] }> {
    const format = REPORT_FORMATS.find((each) => path.toLowerCase().endsWith(`.${each}`));
    const password = protect ? (GIVEN.ofPdf ?? (await askForNew('BALLAST_PDF_PASSWORD', 'password'))) : undefined;
    const { bytes, warnings } = await documentFrom(report, this.service(folder), format, password);
    await writeWhole(path, bytes);
    for (const warning of warnings) this.warn(warning);
    return { file: resolve(path), warnings };
  }
}

export function documentsOf<Kind extends PlainKind>(call: Call, kind: Kind): Promise<Stored<Kind>[]> {
  return call('documents.list', { kind });
}

export function wholeNumber(text: string): number {
  if (/^#?[1-9]\d{0,9}$/.test(text)) return Number(text.replace('#', ''));
  throw new InvalidArgumentError('Give a whole number, from 1.');
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
