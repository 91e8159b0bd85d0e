import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, attempt } from '../../contract/basics/errors';
import type { SecondCopy } from '../../contract/calls/desktop';
import type { BackupEntry } from '../../contract/library/backup';
import { copyBackup } from '../../service/files/write-file';
import type { Service } from '../../service/service';
import type { PreferenceValues, Preferences } from './preferences';

const KEPT = 5;
const FOLDER = 'Ballast backups';

type Backup = BackupEntry & { path: string };

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

/** Copies the latest backup to a second folder that the user has named, and reads it back. */
export class SecondCopies {
  private working: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly service: Pick<Service, 'latestBackup' | 'isWeaker'>,
    private readonly preferences: Preferences,
  ) {}

  /** One at a time. With `replacesPlain`, the copies there that have no passphrase go once a locked one is safe. */
  keepUp(replacesPlain = false): Promise<SecondCopy | null> {
    const status = this.working.then(() => this.copy(replacesPlain));
    this.working = status;
    return status;
  }

  private async copy(replacesPlain: boolean): Promise<SecondCopy | null> {
    const chosen = this.preferences.values.folders.backups;
    if (!chosen) return null;
    const folder = join(chosen, FOLDER);
    const outcome = await attempt(async () => {
      // Not recursive: if the disk is unplugged, a new folder on this disk must not take its place.
      if (!(await readdir(folder).catch(() => null)))
        await mkdir(folder, { mode: 0o700 }).catch(() => unreachable(chosen));
      const latest = this.service.latestBackup();
      if (!latest) return;
      const path = join(folder, latest.name);
      if (!(await this.isThere(latest, path))) await this.write(latest, path);
      const others = this.presentIn(folder).filter((each) => each !== path);
      for (const [place, other] of others.entries())
        if (place + 1 >= KEPT || (replacesPlain && this.service.isWeaker(other))) await this.remove(other);
    });
    return {
      madeAt: this.copies.find(({ path }) => dirname(path) === folder)?.madeAt ?? null,
      plain: this.presentIn(folder).filter((path) => this.service.isWeaker(path)).length,
      problem: outcome.ok ? null : outcome.problem,
    };
  }

  /** Only these are ever deleted. Others in the folder may be a colleague's, or all that is left of a lost computer. */
  private get copies(): PreferenceValues['secondCopies'] {
    return this.preferences.values.secondCopies;
  }

  private presentIn(folder: string): string[] {
    return this.copies.map(({ path }) => path).filter((path) => dirname(path) === folder && existsSync(path));
  }

  /** A backup keeps its name when it is put under a new passphrase, so the name is not enough. */
  private async isThere({ bytes }: Backup, path: string): Promise<boolean> {
    const size = (await stat(path).catch(() => null))?.size;
    return this.copies.some((each) => each.path === path) && size === bytes && !this.service.isWeaker(path);
  }

  private async write({ path: from, madeAt }: Backup, path: string): Promise<void> {
    await copyBackup(from, path);
    if ((await digestOf(path)) !== (await digestOf(from))) {
      await this.remove(path);
      throw new InputError(
        `The copy in "${dirname(path)}" differs from the backup.`,
        'Check that disk, or choose another folder.',
      );
    }
    await this.preferences.change({ secondCopies: [{ path, madeAt }, ...this.without(path)] });
  }

  private async remove(path: string): Promise<void> {
    await rm(path, { force: true });
    await this.preferences.change({ secondCopies: this.without(path) });
  }

  private without(path: string): PreferenceValues['secondCopies'] {
    return this.copies.filter((each) => each.path !== path);
  }
}

function unreachable(folder: string): never {
  throw new InputError(`The folder "${folder}" cannot be reached.`, 'Connect its disk, or choose another folder.');
}
