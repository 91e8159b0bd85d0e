import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { dataFilesIn, type FoundFile } from '../../service/files/folder-files';
import type { Preferences } from './preferences';

/** A corrected file gets a new mark. The mark is a digest, since a file's name may include a client's. */
function markOf({ name, size, changedAt }: FoundFile): string {
  return createHash('sha256').update(`${size} ${changedAt} ${name}`).digest('base64url').slice(0, 16);
}

/** Knows which of the files in the user's inbox folder are new. It never changes that folder. */
export class Inbox {
  constructor(private readonly preferences: Preferences) {}

  async newFiles(): Promise<FoundFile[]> {
    const { folders } = this.preferences.values;
    const files = folders.inbox ? await dataFilesIn(folders.inbox) : [];
    const settled = new Set(this.preferences.values.settledFiles);
    return files.filter((file) => !settled.has(markOf(file)));
  }

  /** Returns a function that marks those of the files that are in the inbox as dealt with, in their present state. */
  async settlerOf(paths: readonly string[]): Promise<(path: string) => void> {
    const isAnyThere = paths.some((path) => dirname(path) === this.preferences.values.folders.inbox);
    const found = isAnyThere ? await this.newFiles().catch(() => []) : [];
    const marks = new Map(found.map((file) => [file.path, markOf(file)]));
    return (path) => {
      const mark = marks.get(path);
      if (mark) this.preferences.changeIfPossible({ settledFiles: [...this.preferences.values.settledFiles, mark] });
    };
  }
}
