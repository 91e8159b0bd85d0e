import { constants } from 'node:os';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { InputError } from '../../contract/basics/errors';

/** Taken out of the environment, so that no program that Ballast starts gets it. */
function fromEnvironment(name: string): string | undefined {
  const value = process.env[name];
  Reflect.deleteProperty(process.env, name);
  return value === '' ? undefined : value;
}

export const GIVEN = {
  present: fromEnvironment('BALLAST_PASSPHRASE'),
  next: fromEnvironment('BALLAST_NEW_PASSPHRASE'),
  ofPdf: fromEnvironment('BALLAST_PDF_PASSWORD'),
  ofBackup: fromEnvironment('BALLAST_BACKUP_PASSPHRASE'),
};

/** What is typed is not shown. Undefined where there is no terminal to ask, or nothing is typed. */
export async function askFor(question: string): Promise<string | undefined> {
  if (!process.stdin.isTTY) return undefined;
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  // The prompt takes Ctrl+C for itself, and the command must not go on as if nothing had been typed.
  terminal.on('SIGINT', () => {
    terminal.close();
    process.stderr.write('\n');
    process.exit(128 + constants.signals.SIGINT);
  });
  process.stderr.write(`${question}: `);
  try {
    return (await terminal.question('').catch(() => '')) || undefined;
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

export async function askForNew(variable: string, noun = 'passphrase'): Promise<string> {
  const first = await askFor(`New ${noun}`);
  if (!first)
    throw new InputError(
      `No new ${noun} was given.`,
      `Type it at a terminal, or put it in ${variable}. Nothing was changed.`,
    );
  if (first !== (await askFor('The same again')))
    throw new InputError(`The two ${noun}s differ.`, 'Try again. Nothing was changed.');
  return first;
}
