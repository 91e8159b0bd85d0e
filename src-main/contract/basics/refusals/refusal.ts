import { InputError } from '../errors';
import { quoted } from '../wording';
import type { Fault } from './faults';
import type { Path } from './locate';

function joined(sentences: readonly string[]): string {
  return [...new Set(sentences)].join(' ');
}

function placeInFile(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

/**
 * The message for someone who wrote the value in a file or a flag. `placeOf` names the place, or returns empty text if
 * it cannot.
 */
export function writtenMessage(faults: readonly Fault[], placeOf: (path: Path) => string): string {
  return joined(
    faults.map(({ name, path, asWritten }) => {
      const place = placeOf(path);
      return place === '' || place === name.toLowerCase() ? name + asWritten : `${name} (${place})${asWritten}`;
    }),
  );
}

function shownMessage(faults: readonly Fault[]): string {
  return joined(faults.map(({ name, member, asShown }) => `${name}${member ? ` of ${quoted(member)}` : ''}${asShown}`));
}

/**
 * A value that a schema refused, worded in three ways. `problem` is for a screen, so it uses the screen's units and no
 * keys. `message` is for a file, and says where each field is. The command line words the `faults` in terms of its
 * flags.
 */
export class Refusal extends InputError {
  constructor(
    readonly faults: readonly Fault[],
    remedy: string,
  ) {
    super(shownMessage(faults), remedy);
    this.message = writtenMessage(faults, placeInFile);
  }
}
