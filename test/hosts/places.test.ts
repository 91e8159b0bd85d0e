import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { environmentFor } from '../../src-main/hosts/places';
import { openForReading, openForWriting } from '../../src-main/store/database/database';
import { scratchFolder } from '../support/places';
import { pretendPlatform } from '../support/platform';

function windowsProfile(files) {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  for (const file of files) {
    mkdirSync(dirname(scratch.path(file)), { recursive: true });
    scratch.write(file, '');
  }
  pretendPlatform('win32');
  vi.stubEnv('BALLAST_LIBRARY', '');
  vi.stubEnv('APPDATA', scratch.path('Roaming'));
  vi.stubEnv('LOCALAPPDATA', scratch.path('Local'));
  return scratch;
}

test.for([
  ['a new user', [], 'Local'],
  ["only Electron's own settings", ['Roaming/Ballast/Preferences'], 'Local'],
  ['a library in the roaming folder', ['Roaming/Ballast/library.sqlite'], 'Roaming'],
  ['a restore there that was cut short', ['Roaming/Ballast/library.sqlite.restored'], 'Roaming'],
  ['only its backups', ['Roaming/Ballast/library backups/a.sqlite'], 'Roaming'],
  ['one copied to the local folder', ['Roaming/Ballast/library.sqlite', 'Local/Ballast/library.sqlite'], 'Local'],
])("the library's place on Windows, given %s", ([, files, folder]) => {
  const scratch = windowsProfile(files);
  expect(environmentFor().libraryPath).toBe(scratch.path(`${folder}/Ballast/library.sqlite`));
});

test.skipIf(process.platform === 'win32')('no new library hides one on a share that is out of reach', () => {
  windowsProfile([]);
  vi.stubEnv('APPDATA', String.raw`\\absent\profiles`);
  expect(environmentFor().libraryPath).toContain('absent');
});

test("the library, and the reader that writes a backup, flush through the drive's cache", () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  for (const open of [openForWriting, openForReading]) {
    const database = open(scratch.path('library.sqlite'));
    expect(database.pragma('fullfsync', { simple: true })).toBe(1);
    database.close();
  }
});
