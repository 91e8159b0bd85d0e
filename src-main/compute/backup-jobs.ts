import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../contract/basics/errors';
import { quoted } from '../contract/basics/wording';
import type { NamedPath } from '../import/read-paths';
import { replacementOf } from '../store/database';
import { DamagedLibrary } from '../store/faults';
import { copyChecked } from '../store/restore';
import type { Workspace } from './workspace';

export function backUp({ to }: { to: string }, { environment }: Workspace): null {
  copyChecked(environment.libraryPath, to);
  return null;
}

/** Checks a backup, and lays a copy of it beside the library. */
export function prepareRestore({ name, path }: NamedPath, { environment: { libraryPath } }: Workspace): null {
  try {
    mkdirSync(dirname(libraryPath), { recursive: true });
    copyChecked(path, replacementOf(libraryPath));
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof DamagedLibrary)
      throw new InputError(
        `${quoted(name)} is not a Ballast backup, or is damaged.`,
        'Choose another. Nothing was changed.',
      );
    // An uploaded file's path would mean nothing to the user.
    throw new InputError(error.message.replace(path, name), error.problem.remedy);
  }
}
