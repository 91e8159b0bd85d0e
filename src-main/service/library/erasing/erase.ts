import { rmSync } from 'node:fs';
import { InputError } from '../../../contract/basics/errors';
import { counted, listed, quoted, suggestion } from '../../../contract/basics/wording';
import { itemLabel, type Erasure, type ItemKey, type ItemKind } from '../../../contract/library/items';
import { sum } from '../../../core/stats/basics/moments';
import { BackupFolder } from '../../../store/database/backups';
import { filesOf, openForReading, replacementOf } from '../../../store/database/database';
import { named } from '../../../store/library/items';
import { Library } from '../../../store/library/library';
import { Log } from '../../files/log';
import { issuedWith, withBelongings } from '../../stored-work/belongings';
import { ERASED_FILE_NAME } from './books';
import { planErasure, type ErasurePlan } from './plan';

/**
 * Returns a test of whether a backup holds the erased items. Call it before the erasure, which removes their
 * birthmarks.
 */
function holdingTest({ erased, statements }: ErasurePlan, library: Library): (backup: Library) => boolean {
  const isIn = (key: ItemKey): ((backup: Library) => boolean) => {
    const birthmark = library.items.birthmarkOf(key);
    return (backup) => backup.items.birthmarkOf(key) === birthmark;
  };
  const issued = erased.flatMap(({ kind, id }) => (kind === 'issued' ? id : []));
  const ofIssued = new Set(library.reports.birthmarksOf(issued));
  const tests = [
    ...erased.filter(({ kind }) => kind !== 'issued').map(isIn),
    (backup: Library) => backup.reports.birthmarksOf(issued).some((birthmark) => ofIssued.has(birthmark)),
    ...statements.map(({ dataset, column }) => {
      const holdsDataset = isIn({ kind: 'dataset', id: dataset });
      return (backup: Library) =>
        holdsDataset(backup) && backup.directory().columnNamed(dataset, column, false) === column;
    }),
  ];
  return (backup) => tests.some((holds) => holds(backup));
}

/** A backup that cannot be read may hold anything. */
function backupsThat(holdsIt: (backup: Library) => boolean, libraryPath: string): string[] {
  return new BackupFolder(libraryPath).allPaths().filter((path) => {
    let backup: Library | undefined;
    try {
      return holdsIt((backup = new Library(openForReading(path))));
    } catch {
      return true;
    } finally {
      backup?.close();
    }
  });
}

function described({ erased, statements, staying }: ErasurePlan, library: Library): Omit<Erasure, 'backups'> {
  const booked = (id: number): string =>
    counted(sum(library.bookings.list(id).map(({ summary }) => summary.added)), 'transaction');
  return {
    erased: erased
      .filter(({ kind }) => kind !== 'keptSeries')
      .map((item) => (item.kind === 'clientAccount' ? { ...named(item), detail: booked(item.id) } : named(item))),
    statements: statements.map(({ dataset, names }) => ({
      name: names[0],
      dataset: library.datasets.label(dataset).name,
    })),
    changed: staying.map(({ item, why }) => ({ ...named(item), why })),
  };
}

/** Changes nothing. */
export function previewErasure(library: Library, libraryPath: string, key: ItemKey, keepsIssued?: boolean): Erasure {
  const plan = planErasure(library, key, keepsIssued);
  return { ...described(plan, library), backups: backupsThat(holdingTest(plan, library), libraryPath) };
}

export function erase(library: Library, libraryPath: string, key: ItemKey, keepsIssued?: boolean): Erasure {
  const { plan, outcome, holdsIt } = library.erasing(() => {
    const planned = planErasure(library, key, keepsIssued);
    const [test, outcome] = [holdingTest(planned, library), described(planned, library)];
    // This comes first, while the names in these items can still be turned into ids.
    for (const { item, value } of planned.released) library.items.rewrite(item, value);
    for (const item of planned.erased) library.items.remove(item);
    for (const file of planned.files) library.bookings.renameFile(file, ERASED_FILE_NAME);
    for (const series of planned.series) library.eraseSeries(series);
    library.layouts.forget((choices) => planned.names.some((name) => choices.includes(JSON.stringify(name))));
    // This comes before the commit. After it, a kill would leave no record that these still need clearing.
    new Log(libraryPath).clear();
    rmSync(replacementOf(libraryPath), { force: true });
    return { plan: planned, outcome, holdsIt: test };
  });
  if (!library.finishChores())
    throw new InputError(
      `The ${itemLabel(plan.erased[0])} is erased, but traces of it may still be in the library's file.`,
      "Close other programs that use the library, free as much disk space as it takes, and start Ballast again. It then removes them. The library's backups may hold it too.",
    );
  return { ...outcome, backups: backupsThat(holdsIt, libraryPath) };
}

/** A new backup comes first, so that the library is never without one. */
export async function withoutBackups(erasure: Erasure, backUp: () => Promise<unknown>): Promise<Erasure> {
  if (erasure.backups.length > 0) await backUp();
  for (const file of erasure.backups.flatMap(filesOf)) rmSync(file, { force: true });
  return { ...erasure, backups: [] };
}

export interface ItemQuery {
  name: string;
  kind?: ItemKind;
  id?: number;
}

/** If several items have the name, picks the one to which all the others belong, as reports belong to a study. */
export function itemNamed(library: Library, { name, kind, id }: ItemQuery): ItemKey {
  const working = library.items.working();
  const all = [...working, ...library.catalogue.items()];
  const ofKind = all.filter((item) => item.kind === (kind ?? item.kind) && item.id === (id ?? item.id));
  const found = ofKind.filter((item) => item.name === name);
  if (found.length === 0)
    throw new InputError(
      `The library has nothing ${kind || id ? 'of that kind or id ' : ''}named ${quoted(name)}.`,
      suggestion(name, [...new Set(ofKind.map((item) => item.name).filter(Boolean))]),
    );
  const owner = found.find((item) => {
    if (item.kind === 'issued') return found.length === 1;
    const belongings = withBelongings([item], working);
    const issued = new Set(issuedWith(belongings, working, library));
    return found.every((other) => (other.kind === 'issued' ? issued.has(other.id) : belongings.includes(other)));
  });
  if (owner) return { kind: owner.kind, id: owner.id };
  const choices = found.map((item) => `--kind ${item.kind} --id ${item.id} for the ${itemLabel(item)}`);
  throw new InputError(`Several things are named ${quoted(name)}.`, `Say which: ${listed(choices, 12)}.`);
}
