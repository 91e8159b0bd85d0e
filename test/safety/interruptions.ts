// The work that the tests of kills and of full disks interrupt, and what must hold afterwards.
import { copyFileSync, readFileSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';
import { BackupFolder } from '../../src-main/store/database/backups';
import { openForReading } from '../../src-main/store/database/database';
import { saltOf, useKeys } from '../../src-main/store/database/keys';
import { keyFor, useLibraryKey } from '../../src-main/store/library/locking';
import { Library } from '../../src-main/store/library/library';
import { copyChecked } from '../../src-main/store/library/restore';
import { pricesCsv, studyTitled } from '../support/calls';
import { ballastJson } from '../support/cli';
import { fixture } from '../support/places';
import { openService } from '../support/service';
import { shapesOf, writeFirstFormat } from './first-format';

export const [PASSPHRASE, NEW_PASSPHRASE] = ['quiet harbour lantern', 'another harbour lantern'];
const OLD_ROWS = Array.from({ length: 12 }, (_, at) => 500 + 21 * at);
const OLD_SHAPES = OLD_ROWS.map((rows) => [rows, 20]);
const SAVED_REPORTS = 3;
const SECRET = { kind: 'dataset', id: 3 };
const GROWING = 4;
const choices = { values: 'prices' };
const NUMBERS = Array.from({ length: 200 }, (_, at) => `A${at}`);
const ROWS_EACH = 10;
const BOOKS = [
  'Date,Account,Type,Instrument,Units,Amount,Currency',
  ...NUMBERS.flatMap((number) =>
    Array.from({ length: ROWS_EACH }, (_, row) => `2024-01-${10 + row},${number},buy,Share ${number},1,-10,USD`),
  ),
].join('\n');

/** Gives the paths of an old library, and of a new one with a dataset to erase and reports to issue. */
export async function startingLibraries() {
  const { add, call, scratch, restart, libraryPath } = await openService({
    library: fixture('format-2/library.sqlite'),
  });
  await add(pricesCsv(1000, 60).replaceAll('Fund', 'Quokka'), { name: 'Quokka', choices });
  await add(pricesCsv(10, 3), { name: 'Growing', choices });
  await call('studies.save', { study: { ...studyTitled('On the secret'), data: { Quokka: { library: SECRET.id } } } });
  const [{ id, value }] = await call('documents.list', { kind: 'report' });
  const blocks = (await call('reports.outline', { report: value })).blocks.slice(0, 1);
  for (let at = 0; at < SAVED_REPORTS; at++)
    await call('documents.save', {
      kind: 'report',
      id: at ? undefined : id,
      value: { ...value, blocks, title: `Report ${at}` },
    });
  const paths = {
    old: scratch.path('old.sqlite'),
    new: scratch.path('new.sqlite'),
    locked: scratch.path('locked.sqlite'),
  };
  await restart(() => copyFileSync(libraryPath, paths.new));
  copyFileSync(paths.new, paths.locked);
  ballastJson(['lock', '--library', paths.locked], { BALLAST_PASSPHRASE: PASSPHRASE });
  writeFirstFormat(paths.old, OLD_ROWS, 20);
  return paths;
}

/**
 * `steps` are made one after another in the app, and `command` does the same on the command line. `check` is told how
 * many steps were acknowledged, and gives a word for the state that it found.
 */
const IN_THE_CLEAR = {
  migration: {
    library: 'old',
    steps: [],
    command: ['check', '--mend'],
    check(library, path) {
      expect(shapesOf(library, 1)).toEqual(OLD_SHAPES);
      expect(readFileSync(path).length).toBeLessThan(300_000);
      const backups = new BackupFolder(path).allPaths();
      for (const backup of backups.map((each) => new Library(openForReading(each)))) {
        expect(shapesOf(backup, 1)).toEqual(OLD_SHAPES);
        backup.close();
      }
      expect(backups).not.toEqual([]);
      return 'shrunk';
    },
  },
  erasing: {
    library: 'new',
    steps: [({ call }) => call('bin.erase', { item: SECRET })],
    command: ['erase', 'Quokka', '--yes'],
    check(library, path, acknowledged) {
      expect(shapesOf(library, GROWING)).toEqual([[10, 3]]);
      if (library.items.find(SECRET) && !acknowledged) {
        expect([shapesOf(library, SECRET.id), Object.keys(library.studies.list()[0].study.data)]).toEqual([
          [[1000, 60]],
          ['Quokka'],
        ]);
        return 'whole';
      }
      library.close();
      const files = readdirSync(dirname(path), { withFileTypes: true }).filter((entry) => entry.isFile());
      for (const { parentPath, name } of files)
        expect(readFileSync(`${parentPath}/${name}`).includes('Quokka'), name).toBe(false);
      return 'gone';
    },
  },
  'month end': {
    library: 'new',
    steps: [({ call }) => call('reports.issueAll')],
    command: ['month-end', '-o', 'issued'],
    check(library, _, acknowledged) {
      const issued = library.reports.list().filter(({ title }) => title.startsWith('Report'));
      for (const { id } of issued) expect(library.reports.read(id).pdf.toString('latin1')).toMatch(/^%PDF.*%%EOF\s*$/s);
      expect(new Set(issued.map(({ title }) => title)).size).toBe(acknowledged ? SAVED_REPORTS : issued.length);
      return `${issued.length} archived`;
    },
  },
  books: {
    library: 'new',
    steps: [
      async ({ call, upload }) => {
        const accounts = NUMBERS.map((number) => ({ number, client: `Holder of ${number}` }));
        const owners = { accounts, newClients: { language: 'en', feeBps: 0 } };
        await call('books.commit', { files: await upload(BOOKS, 'books.csv'), choices: {}, owners });
      },
    ],
    check({ plainItems, bookings }, _, acknowledged) {
      const accounts = plainItems.list('clientAccount');
      const stored = [
        accounts,
        plainItems.list('client').filter(({ value }) => value.name.startsWith('Holder')),
        plainItems.list('pricing').flatMap(({ value }) => value.securities),
        bookings.list(),
        accounts.filter(({ id }) => bookings.read(id)[0].rows.length === ROWS_EACH),
      ];
      const isWhole = acknowledged > 0 || accounts.length > 0;
      expect(stored.map(({ length }) => length)).toEqual(stored.map(() => (isWhole ? NUMBERS.length : 0)));
      return isWhole ? 'all' : 'nothing';
    },
  },
  'imports and saves': {
    library: 'new',
    steps: [
      ({ add }) => add(pricesCsv(20, 3), { into: GROWING, choices }),
      ({ call }) => call('studies.save', { id: 1, study: studyTitled('Saved') }),
      // Large enough to be stored in two stages.
      ({ add }) => add(pricesCsv(1000, 210), { name: 'Imported', choices }),
      ({ add }) => add(pricesCsv(30, 3), { into: GROWING, choices }),
      ({ call }) => call('library.backUp'),
    ],
    check(library, path, acknowledged) {
      const [updates, imported] = [
        shapesOf(library, GROWING),
        library.datasets.list().find(({ name }) => name === 'Imported'),
      ];
      expect(updates).toEqual([10, 20, 30].slice(0, updates.length).map((rows) => [rows, 3]));
      if (imported) expect(shapesOf(library, imported.id)).toEqual([[1000, 210]]);
      expect(library.tables.unused()).toEqual([]);
      const backups = new BackupFolder(path).list().filter(({ reason }) => reason === 'manual');
      const isSaved = library.studies.list()[0].study.title === 'Saved';
      const stored = [updates[1], isSaved, imported, updates[2], backups[0]].filter(Boolean).length;
      expect([acknowledged, acknowledged + 1]).toContain(stored);
      return `${stored} stored`;
    },
  },
};

function rekeying(library, passphrase, command) {
  return {
    library,
    steps: [({ call }) => call('lock.set', { present: PASSPHRASE, passphrase })],
    command,
    check(opened, _, acknowledged, openedBy) {
      expect([shapesOf(opened, SECRET.id), shapesOf(opened, GROWING)]).toEqual([[[1000, 60]], [[10, 3]]]);
      if (acknowledged) expect(openedBy).toBe(passphrase);
      return openedBy === passphrase ? 'done' : 'as before';
    },
  };
}

export const INTERRUPTIONS = {
  ...IN_THE_CLEAR,
  locking: rekeying('new', PASSPHRASE, ['lock']),
  'changing the passphrase': rekeying('locked', NEW_PASSPHRASE, ['lock']),
  unlocking: rekeying('locked', null, ['unlock']),
  'erasing, locked': { ...IN_THE_CLEAR.erasing, library: 'locked' },
  'imports and saves, locked': { ...IN_THE_CLEAR['imports and saves'], library: 'locked' },
};

/** Null for a library that needs no passphrase. */
async function passphraseOf(path) {
  useKeys([]);
  for (const passphrase of saltOf(path) ? [PASSPHRASE, NEW_PASSPHRASE] : []) {
    const key = await keyFor(path, passphrase).catch(() => null);
    if (key) return (useLibraryKey(path, key), passphrase);
  }
  return null;
}

/** Opens the library as the next start would. It and its backups must be sound, with no unfinished file beside them. */
export async function checkAfter({ check }, path, acknowledged) {
  const openedBy = await passphraseOf(path);
  // A library with no passphrase keeps no keys, so a backup from while it had one needs that passphrase.
  const locked = openedBy ? undefined : new BackupFolder(path).allPaths().find(saltOf);
  if (locked) useKeys([await keyFor(locked, PASSPHRASE)]);
  const library = Library.forWriting(path);
  try {
    for (const file of [path, ...new BackupFolder(path).allPaths()]) expect(copyChecked(file, () => null)).toEqual([]);
    expect(readdirSync(dirname(path), { recursive: true }).filter((name) => name.includes('.part'))).toEqual([]);
    return check(library, path, acknowledged, openedBy);
  } finally {
    library.close();
    useKeys([]);
  }
}
