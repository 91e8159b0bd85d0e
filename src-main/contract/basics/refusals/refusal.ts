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

/** For one who wrote the value out. `placeOf` says where, such as by a flag; empty if there is no saying. */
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
 * A schema's refusal, for three readers. Its `problem` goes to a screen, so it has the screen's units and no keys. Its
 * `message`, which `within` puts after a file's name, says where each field is. The command line words the `faults` by its flags.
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
