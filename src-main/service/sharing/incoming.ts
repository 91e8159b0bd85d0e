// Takes in a colleague's portfolio, either as a new item or as a replacement for an earlier version of a model.
import { requireNoCircle } from '../../compose/portfolios/links';
import { InputError } from '../../contract/basics/errors';
import { mapIds, type ReferredKind } from '../../contract/basics/marks';
import { capitalised, listed, unusedName } from '../../contract/basics/wording';
import type { Receipt, SharedLine } from '../../contract/calls/sharing';
import { nounOf } from '../../contract/library/items';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import {
  SHARED_KINDS,
  SHARED_SCHEMAS,
  type SharedItems,
  type SharedKind,
} from '../../contract/portfolios/shared-items';
import type { Study } from '../../contract/strategies/study';
import type { NewDataset } from '../../store/data/datasets';
import type { StoredItem } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { idReferencesOf } from '../../store/references/uses';
import { keepNameDistinct } from '../accounts/client-names';
import { sameDatasetIn } from '../data/same-dataset';
import { contentsOf, refreshLinks } from '../stored-work/library-contents';
import { requireLibraryOnly } from '../stored-work/recipe';
import { differences, weightChanges } from './differences';
import { continues, covers, storeDataset, wasReceived } from './received-data';

type Entry = SharedItems[SharedKind][number] & { kind: SharedKind };
type Datasets = [key: string, dataset: NewDataset][];

export interface TakenIn {
  /** The id of the shared portfolio. */
  id: number;
  changes: SharedLine[];
  receipt: Receipt;
}

const keyOfEntry = ({ kind, id }: { kind: string; id: number }): string => `${kind} ${id}`;

function entriesOf(shared: SharedItems): Entry[] {
  return SHARED_KINDS.flatMap((kind) => shared[kind].map((each) => ({ ...each, kind })));
}

/** A study comes with only the strategies that are held, and so may not replace one that has others. */
function mayReplace({ kind, value }: Entry, own: StoredItem): boolean {
  if (own.kind !== kind || own.isInBin || !own.value || kind === 'client') return false;
  if (kind === 'portfolio') return (own.value as Portfolio).client === undefined;
  if (kind !== 'study') return true;
  const names = (value as Study).strategies.map(({ name }) => name);
  return (own.value as Study).strategies.every(({ name }) => names.includes(name));
}

/**
 * The library's versions of a shared model and its parts, by key. They are recognised by their birthmarks, even if
 * renamed. Failing that, the model and its parts are matched by name.
 */
export function earlierVersions(shared: SharedItems, library: Library): Map<string, StoredItem> {
  const [all, found] = [library.items.working(), new Map<string, StoredItem>()];
  const entries = entriesOf(shared);
  const match = (entry: Entry, near: (own: StoredItem) => boolean): StoredItem | undefined => {
    const free = all.filter((own) => mayReplace(entry, own) && ![...found.values()].includes(own));
    const name = 'name' in entry.value ? entry.value.name : entry.value.title;
    const own =
      free.find((each) => entry.birthmark !== undefined && library.items.ownBirthmark(each) === entry.birthmark) ??
      free.find((each) => each.name === name && near(each));
    if (own) found.set(keyOfEntry(entry), own);
    return own;
  };
  const [subject, ...parts] = entries;
  const model = shared.client.length === 0 && match(subject, ({ value }) => !(value as Portfolio).proposalFor);
  if (!model) return found;
  const isPart = (own: StoredItem): boolean =>
    (own.value as Partial<Portfolio>).proposalFor === model.id ||
    [...found.values()].some((user) => idReferencesOf(user).some((each) => keyOfEntry(each) === keyOfEntry(own)));
  for (const entry of parts) match(entry, isPart);
  return found;
}

class Intake {
  readonly changes: SharedLine[] = [];
  readonly receipt: Receipt = { setAside: [], added: [], datasets: [] };
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly library: Library,
    private readonly earlier: ReadonlyMap<string, StoredItem>,
  ) {}

  readonly newId = (kind: ReferredKind, id: number): number => {
    const found = this.ids.get(keyOfEntry({ kind, id }));
    if (found === undefined)
      throw new InputError(`The shared file lacks a ${kind} that it needs.`, 'Ask for it again.');
    return found;
  };

  takeDataset(key: string, given: NewDataset): void {
    const { library } = this;
    const references = [...this.earlier.values()]
      .flatMap(idReferencesOf)
      .flatMap(({ kind, id }) => (kind === 'dataset' ? id : []));
    const usedSoFar = [...new Set(references)];
    const isFree = (id: number): boolean =>
      ![...this.ids].some(([each, own]) => each.startsWith('dataset') && own === id);
    const same =
      usedSoFar.find((id) => covers(id, given.version, library)) ??
      sameDatasetIn(library, given.version, (id) => usedSoFar.includes(id) || wasReceived(id, library));
    const continued = same ? undefined : usedSoFar.find((id) => isFree(id) && continues(given.version, id, library));
    if (continued) {
      this.receipt.datasets.push({ id: continued, version: library.datasets.label(continued).version });
      library.datasets.addVersion(continued, given.version);
    }
    const id = same ?? continued ?? storeDataset(given, library, () => false);
    this.ids.set(`dataset ${Number(key)}`, id);
    if (same) return;
    if (!continued) this.receipt.added.push({ kind: 'dataset', id });
    const series = listed(given.version.outline.series.map(({ name }) => name));
    const what = continued ? 'Brought up to the data in the file' : 'Added. The model will take its figures from here';
    this.changes.push({ kind: 'Dataset', name: library.datasets.label(id).name, details: [what, series] });
  }

  /** They refer to each other, so each is given its id before any is given its references. */
  takeItems(entries: readonly Entry[]): void {
    for (const entry of entries) {
      const id = this.earlier.get(keyOfEntry(entry))?.id ?? this.save(entry.kind, entry.value);
      this.ids.set(keyOfEntry(entry), id);
    }
    // A portfolio names a study's strategies, which must be there first.
    for (const entry of entries.toSorted((a, b) => Number(b.kind === 'study') - Number(a.kind === 'study'))) {
      const [own, id] = [this.earlier.get(keyOfEntry(entry)), this.newId(entry.kind, entry.id)];
      const value = mapIds(SHARED_SCHEMAS[entry.kind], entry.value, this.newId);
      if (own) this.replace(entry.kind, own, value);
      else this.add(entry.kind, id, value);
      if (entry.birthmark !== undefined) this.library.items.adoptBirthmark({ kind: entry.kind, id }, entry.birthmark);
    }
  }

  private add(kind: SharedKind, id: number, given: Entry['value']): void {
    const value = this.freelyNamed(kind, id, given);
    this.save(kind, value, id);
    if (kind === 'client') keepNameDistinct(id, this.library);
    this.receipt.added.push({ kind, id });
    const name = this.library.items.find({ kind, id })?.name ?? '';
    this.changes.push({ kind: capitalised(nounOf(kind)), name, details: ['Added'] });
  }

  private replace(kind: SharedKind, own: StoredItem, given: Entry['value']): void {
    const { library } = this;
    const before = library.items.find(own)?.value ?? {};
    // A design is never shared, so the library keeps its own.
    const design = kind === 'portfolio' ? { design: (before as Portfolio).design } : {};
    const value = this.freelyNamed(kind, own.id, { ...given, ...design });
    const details = differences(before, value);
    if (details.length === 0) return;
    const weights =
      kind === 'portfolio' ? weightChanges(before as Portfolio, value as Portfolio, contentsOf(library)) : [];
    this.receipt.setAside.push({ kind, id: library.edits.setAside(own) });
    this.save(kind, value, own.id);
    this.changes.unshift({ kind: capitalised(nounOf(kind)), name: own.name, details: [...details, ...weights] });
  }

  /** Two models of one name could not be told apart. A benchmark keeps its name, which clients' documents print. */
  private freelyNamed(kind: SharedKind, id: number, value: Entry['value']): Entry['value'] {
    const { name, client } = value as Portfolio;
    if (kind !== 'portfolio' || client) return value;
    const others = this.library.plainItems.list(kind).filter((each) => each.id !== id && !each.value.client);
    return { ...value, name: unusedName(name, (own) => others.some((each) => each.value.name === own)) };
  }

  private save(kind: SharedKind, value: Entry['value'], id?: number): number {
    if (kind !== 'study') return this.library.plainItems.save(kind, value as Portfolio, id);
    requireLibraryOnly(Object.values((value as Study).data));
    return this.library.studies.save(value as Study, id);
  }
}

/** Needs a transaction. With no `earlier` versions, all of it is added. */
export function takeIn(
  shared: SharedItems,
  datasets: Datasets,
  library: Library,
  earlier: ReadonlyMap<string, StoredItem> = new Map(),
): TakenIn {
  const intake = new Intake(library, earlier);
  for (const [key, dataset] of datasets) intake.takeDataset(key, dataset);
  intake.takeItems(entriesOf(shared));
  const contents = contentsOf(library);
  for (const { id } of shared.portfolio) requireNoCircle(contents, { portfolio: intake.newId('portfolio', id) });
  if (earlier.size > 0) refreshLinks(library);
  const { changes, receipt } = intake;
  return { id: intake.newId('portfolio', shared.portfolio[0].id), changes, receipt };
}
