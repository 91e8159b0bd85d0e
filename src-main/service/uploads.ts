import { writeFileSync } from 'node:fs';
import { appendFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../contract/basics/errors';
import { quoted } from '../contract/basics/wording';
import { requireWithin } from '../import/limits';
import type { NamedPath } from '../import/read-paths';
import type { LayoutKeys } from '../store/layouts';
import { temporaryFolder } from '../store/leftovers';

interface Upload extends NamedPath {
  size: number;
  received: number;
}

/** Copies of the files being imported, in a private folder. A file's own name never becomes part of a path. */
export class Uploads {
  /** The layout that each group of files was first seen to have, by its first id. The user's choices are remembered under it. */
  readonly layoutKeys = new Map<number, LayoutKeys>();
  totalSize = 0;
  private folder: string | null = null;
  private readonly files = new Map<number, Upload>();
  private lastId = 0;

  begin(name: string, size: number): number {
    requireWithin('bytes', this.totalSize + size);
    requireWithin('files', this.files.size + 1);
    const id = ++this.lastId;
    const path = join((this.folder ??= temporaryFolder()), String(id));
    writeFileSync(path, '');
    this.files.set(id, { name, path, size, received: 0 });
    this.totalSize += size;
    return id;
  }

  async append(id: number, bytes: Uint8Array): Promise<void> {
    const upload = this.find(id);
    if (upload.received + bytes.length > upload.size)
      throw new InputError(`${quoted(upload.name)} grew while it was being read.`, 'Choose the file again.');
    await appendFile(upload.path, bytes);
    upload.received += bytes.length;
  }

  paths(ids: readonly number[]): NamedPath[] {
    return ids.map((id) => {
      const { name, path, size, received } = this.find(id);
      if (received < size) throw new InputError(`Only part of ${quoted(name)} arrived.`, 'Choose the file again.');
      return { name, path };
    });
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
