import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, attempt } from '../../contract/basics/errors';
import type { SecondCopy } from '../../contract/calls/desktop';
import { copyBackup } from '../../service/files/write-file';
import type { Service } from '../../service/service';
import type { Preferences } from './preferences';

const KEPT = 5;
const FOLDER = 'Ballast backups';
const OWN_NAME = /^Ballast \d{4}-\d\d-\d\d .* (daily|manual)\.sqlite$/;

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

/** Copies the latest backup to a second folder that the user has named, and reads it back. */
export class SecondCopies {
  private working: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly service: Service,
    private readonly preferences: Preferences,
  ) {}

  /** One at a time. With `replacesPlain`, the copies there that have no passphrase go once a locked one is safe. */
  keepUp(replacesPlain = false): Promise<SecondCopy | null> {
    const status = this.working.then(() => this.copy(replacesPlain));
    this.working = status;
    return status;
  }

  private async copy(replacesPlain: boolean): Promise<SecondCopy | null> {
    const { service, preferences } = this;
    const chosen = preferences.values.folders.backups;
    if (!chosen) return null;
    const folder = join(chosen, FOLDER);
    let plain = 0;
    const outcome = await attempt(async () => {
      // Not recursive: a disk that is unplugged must not be stood in for by a new folder on this one.
      if (!(await readdir(folder).catch(() => null)))
        await mkdir(folder, { mode: 0o700 }).catch(() => unreachable(chosen));
      const latest = service.latestBackup();
      if (!latest) return;
      const copy = join(folder, latest.name);
      const isKnown = preferences.values.secondCopy?.path === copy && (await readdir(folder)).includes(latest.name);
      if (!isKnown) {
        await copyBackup(latest.path, copy);
        if ((await digestOf(copy)) !== (await digestOf(latest.path)))
          throw new InputError(
            `The copy in "${folder}" differs from the backup.`,
            'Check that disk, or choose another folder.',
          );
        await preferences.change({ secondCopy: { path: copy, madeAt: latest.madeAt } });
      }
      const others = (await readdir(folder))
        .filter((name) => OWN_NAME.test(name) && name !== latest.name)
        .sort()
        .reverse();
      for (const [place, name] of others.entries()) {
        const isWeaker = service.isWeaker(join(folder, name));
        if (place + 1 >= KEPT || (isWeaker && replacesPlain)) await rm(join(folder, name));
        else plain += Number(isWeaker);
      }
    });
    const last = preferences.values.secondCopy;
    const madeAt = last?.path.startsWith(folder) ? last.madeAt : null;
    return { madeAt, plain, problem: outcome.ok ? null : outcome.problem };
  }
}

function unreachable(folder: string): never {
  throw new InputError(`The folder "${folder}" cannot be reached.`, 'Connect its disk, or choose another folder.');
}
