import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { STUDY_EXTENSION } from '../../contract/calls/commands';

/** A Linux desktop names the file by its URL. One that is no local file's is kept, to be reported as not found. */
function pathOf(word: string): string {
  try {
    return /^file:/i.test(word) ? fileURLToPath(word) : word;
  } catch {
    return word;
  }
}

function studiesIn(commandLine: string[], folder: string): string[] {
  return commandLine
    .slice(1)
    .map(pathOf)
    .filter((word) => extname(word).toLowerCase() === `.${STUDY_EXTENSION}`)
    .map((word) => resolve(folder, word));
}

/**
 * Collects the files that the system asks Ballast to open. Call it before the app is ready, when macOS may already ask.
 * It gives a function that takes what is to be done with them.
 */
export function watchOpenedFiles(): (open: (path: string) => void) => void {
  const early = studiesIn(process.argv, process.cwd());
  let handle = (path: string): void => void early.push(path);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    handle(path);
  });
  app.on('second-instance', (_, commandLine, folder) => studiesIn(commandLine, folder).forEach((path) => handle(path)));
  return (open) => {
    handle = open;
    for (const path of early.splice(0)) open(path);
  };
}
