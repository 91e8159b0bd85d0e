import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint, quoted } from '../../contract/basics/wording';
import { BACKUP_REASONS, type BackupEntry, type BackupReason } from '../../contract/library/backup';
import { keyOf } from './connect';
import type { Key } from './keys';
import { sweep, unfinishedPathFor } from './leftovers';
import { renamePatientlySync } from './patient-rename';
import { keepPrivate, makePrivateFile, makePrivateFolder } from './privacy';
import { rekeyCopy } from './rekey';

const KEPT_OF_EACH_KIND = 5;
const LONGEST_COPY_MS = 3_600_000;
const NAME = new RegExp(
  String.raw`^Ballast (\S{10}) (\d\d)\.(\d\d)\.(\S{6}) (?:clock \d+ )?(${Object.keys(BACKUP_REASONS).join('|')})\.sqlite$`,
);

/**
 * Names sort by time only while the clock runs forward. This counter goes up by one each time that the clock is found
 * to have been set back.
 */
function clockOf(name: string): number {
  return Number(/ clock (\d+) /.exec(name)?.[1] ?? 1);
}

/** Writes a whole, compact copy as one file, which appears only once it is complete. By default it has its source's key. */
export function writeCopy(database: Sqlite.Database, path: string, key: Key | null = keyOf(database)): void {
  const unfinished = unfinishedPathFor(path);
  try {
    sweep(dirname(path));
    makePrivateFile(unfinished);
    database.prepare('VACUUM INTO ?').run(unfinished);
    rekeyCopy(database, unfinished, key);
    renamePatientlySync(unfinished, path);
  } finally {
    rmSync(unfinished, { force: true });
  }
}

/** The backups of one library, in a folder beside it. */
export class BackupFolder {
  readonly folder: string;

  constructor(libraryPath: string) {
    const { dir, name } = parse(libraryPath);
    this.folder = join(dir, `${name} backups`);
  }

  /** The one that was made last comes first, whatever the clock said. */
  list(): BackupEntry[] {
    return this.names().flatMap((name) => {
      const [, day, hour, minute, second, reason] = NAME.exec(name) ?? [];
      const size = day && statSync(join(this.folder, name), { throwIfNoEntry: false })?.size;
      return size
        ? { name, madeAt: `${day}T${hour}:${minute}:${second}Z`, reason: reason as BackupReason, bytes: size }
        : [];
    });
  }

  /** Only a listed backup has a path, so a name from a page cannot lead anywhere else. */
  pathOf(name: string): string {
    if (this.list().some((entry) => entry.name === name)) return join(this.folder, name);
    throw new InputError(`There is no backup ${quoted(name)}.`, 'Choose another.');
  }

  /**
   * The path for a new backup. It sorts before all others in the list, so it is never pruned first. Its time is in UTC.
   */
  newPath(reason: BackupReason | 'damaged'): string {
    makePrivateFolder(this.folder);
    const [now, last] = [new Date().toISOString(), this.list().at(0)];
    const clock = last ? clockOf(last.name) + Number(now <= last.madeAt) : 1;
    const time = now.replace('T', ' ').replaceAll(':', '.').slice(0, -1);
    return join(this.folder, `Ballast ${time} ${clock > 1 ? `clock ${clock} ` : ''}${reason}.sqlite`);
  }

  /** Backups that an upgrade or a restore set aside are never removed. */
  prune(): void {
    const surplus = (['daily', 'manual', 'flawed'] as const).flatMap((kind) =>
      this.list()
        .filter(({ reason }) => reason === kind)
        .slice(KEPT_OF_EACH_KIND)
        .map(({ name }) => name),
    );
    for (const name of surplus) rmSync(join(this.folder, name), { force: true });
  }

  /** Every copy of the library in the folder, with the damaged ones that a restore set aside. */
  allPaths(): string[] {
    return this.names().flatMap((name) => (name.endsWith('.sqlite') ? join(this.folder, name) : []));
  }

  /** Removes unfinished copies, and makes private the files that an earlier release left readable by other users. */
  tidy(): void {
    sweep(this.folder);
    keepPrivate(this.folder);
    for (const name of this.names()) {
      const path = join(this.folder, name);
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
      if (/\.part(-journal)?$/.test(name) && age > LONGEST_COPY_MS) rmSync(path, { force: true });
      else keepPrivate(path);
    }
  }

  private names(): string[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    return names.sort((a, b) => clockOf(b) - clockOf(a) || byCodePoint(b, a));
  }
}
