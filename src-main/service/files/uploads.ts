import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { appendFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { requireWithin } from '../../import/limits';
import { accessingFile, type NamedPath } from '../../import/read-paths';
import { SEALED_ENDING, newSealer, unseal } from '../../import/sealed-files';
import type { LayoutKeys } from '../../store/data/layouts';
import { temporaryFolder } from '../../store/database/leftovers';

/** A file that the user has chosen through the system. */
export interface LocalFile extends NamedPath {
  /** Called once its data is in the library. */
  onStored?: () => void;
}

interface Upload extends LocalFile {
  size: number;
  received: number;
  /** Only for a file that is read in place. */
  stamp?: string;
  seal?: ReturnType<typeof newSealer>;
}

// A smaller file is copied, since a mail program or an archiver deletes what was dragged out of it.
const READ_IN_PLACE_FROM_BYTES = 8_000_000;

/** Differs once the file has been written to, or has gone. */
function stampOf(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  return `${found?.size} ${found?.mtimeMs}`;
}

/** The files being imported. Copies lie in a private folder, where a file's own name never becomes part of a path. */
export class Uploads {
  /** The layout that each group of files was first seen to have, by its first id. The user's choices are remembered under it. */
  readonly layoutKeys = new Map<number, LayoutKeys>();
  totalSize = 0;
  private folder: string | null = null;
  private readonly files = new Map<number, Upload>();
  private lastId = 0;

  constructor(private readonly mustSeal: () => boolean = () => false) {}

  begin(name: string, size: number): number {
    requireWithin('bytes', this.totalSize + size);
    requireWithin('files', this.files.size + 1);
    const id = ++this.lastId;
    const seal = this.mustSeal() && size > 0 ? newSealer() : undefined;
    const path = join((this.folder ??= temporaryFolder()), `${id}${seal ? SEALED_ENDING : ''}`);
    writeFileSync(path, '');
    this.files.set(id, { name, path, size, received: 0, seal });
    this.totalSize += size;
    return id;
  }

  take({ name, path, onStored }: LocalFile): number {
    const { size } = accessingFile(path, () => statSync(path));
    const id = this.begin(name, size);
    const upload = this.find(id);
    if (size >= READ_IN_PLACE_FROM_BYTES) Object.assign(upload, { path, stamp: stampOf(path) });
    else {
      const bytes = accessingFile(path, () => readFileSync(path));
      writeFileSync(upload.path, upload.seal?.(bytes, true) ?? bytes);
    }
    Object.assign(upload, { received: size, onStored });
    return id;
  }

  noteStored(ids: readonly number[]): void {
    for (const id of ids) this.files.get(id)?.onStored?.();
  }

  async append(id: number, bytes: Uint8Array): Promise<void> {
    const upload = this.find(id);
    if (upload.stamp || upload.received + bytes.length > upload.size)
      throw new InputError(`${quoted(upload.name)} grew while it was being read.`, 'Choose the file again.');
    if (bytes.length === 0) return;
    await appendFile(upload.path, upload.seal?.(bytes, upload.received + bytes.length === upload.size) ?? bytes);
    upload.received += bytes.length;
  }

  /** The stamp keeps a compute process from taking a corrected file for the one that it read before. */
  paths(ids: readonly number[]): Pick<Upload, 'name' | 'path' | 'stamp'>[] {
    return ids.map((id) => {
      const { name, path, size, received, stamp } = this.find(id);
      if (received < size) throw new InputError(`Only part of ${quoted(name)} arrived.`, 'Choose the file again.');
      if (stamp && stamp !== stampOf(path))
        throw new InputError(
          `${quoted(name)} has been changed or moved since you chose it.`,
          'Choose the file again. Nothing was stored.',
        );
      return { name, path, stamp };
    });
  }

  /** Runs `work` on the file as it was given, unsealed. SQLite needs that to read a backup. */
  async asGiven<Value>(id: number, work: (file: NamedPath) => Promise<Value>): Promise<Value> {
    const [{ name, path, stamp }] = this.paths([id]);
    if (stamp || !this.find(id).seal) return work({ name, path });
    const folder = temporaryFolder();
    try {
      await unseal(path, join(folder, 'given'));
      return await work({ name, path: join(folder, 'given') });
    } finally {
      await rm(folder, { recursive: true, force: true }).catch(() => {});
    }
  }

  /**
   * Encrypts the copies once a passphrase is set, so that an open import can continue. A copy that cannot be encrypted
   * is discarded.
   */
  sealAll(): void {
    const plain = [...this.files.values()].filter(({ seal, stamp, size }) => !seal && !stamp && size > 0);
    if (plain.some(({ received, size }) => received < size)) return this.discard();
    try {
      for (const upload of plain) {
        const [seal, path] = [newSealer(), upload.path + SEALED_ENDING];
        writeFileSync(path, seal(readFileSync(upload.path), true));
        rmSync(upload.path);
        Object.assign(upload, { seal, path });
      }
    } catch {
      this.discard();
    }
  }

  discard(): void {
    // Deleting a large file takes a while.
    if (this.folder) rm(this.folder, { recursive: true, force: true }).catch(() => {});
    [this.folder, this.totalSize] = [null, 0];
    this.layoutKeys.clear();
    this.files.clear();
  }

  private find(id: number): Upload {
    const upload = this.files.get(id);
    if (upload) return upload;
    throw new InputError('The file is no longer at hand.', 'Choose it again.');
  }
}
