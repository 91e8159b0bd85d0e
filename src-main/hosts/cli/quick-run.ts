// Scripts start `ballast run` again and again, so it is also built alone, as one file that loads in a third of the time.
import { statSync } from 'node:fs';
import { runOnFiles } from '../../service/run-files';
import { watchStandardOutput } from './standard-output';
import { exhibitsText } from './text';

function resultOf(args: readonly string[]): string | null {
  const [command, study, ...rest] = args.filter((arg) => arg !== '--json');
  if (command !== 'run' || study === undefined || study.startsWith('-') || rest.length > 0) return null;
  // A pipe could not be read again.
  if (!statSync(study).isFile()) return null;
  const isForAProgram = args.includes('--json');
  const result = runOnFiles(study, isForAProgram);
  return result && (isForAProgram ? JSON.stringify(result.output) : exhibitsText(result.summary));
}

/**
 * Prints the result of `run STUDY [--json]` for a study of files. False, with nothing printed, for any other
 * arguments and for any fault: the whole command line then takes over, and says what is wrong.
 */
export async function quickRun(args: readonly string[]): Promise<boolean> {
  let result: string | null;
  try {
    result = resultOf(args);
  } catch {
    return false;
  }
  if (result === null) return false;
  watchStandardOutput();
  await new Promise<void>((resolve) => process.stdout.write(`${result}\n`, (error) => error ?? resolve()));
  return true;
}
