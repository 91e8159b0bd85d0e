import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
const LINK = resolve(ROOT, '../shared');
const SHARED = existsSync(LINK) ? realpathSync(LINK) : LINK;
export const hasShared = existsSync(join(SHARED, 'cases'));
const NO_SHARED = 'the reference data in ../shared is absent';

export const shared = (path) => join(SHARED, path);
export const fixture = (path) => join(ROOT, 'test/fixtures', path);

/** Skips the calling test, and says why, where the reference data is absent. */
export function needShared({ skip }) {
  skip(!hasShared, NO_SHARED);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-test-'));
  return {
    folder,
    path: (name) => join(folder, name),
    write(name, content) {
      const isBytes = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(folder, name), isBytes ? content : JSON.stringify(content));
      return join(folder, name);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** Their paths from the folder, in order. Hidden files are left out. */
export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)))
    .sort();
