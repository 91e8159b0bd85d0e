// Works out what to hide while the screen is shown to one client.
import type { Report } from '../../contract/documents/report';
import { mapMarked } from '../../contract/basics/marks';
import type { z } from '../../contract/basics/schema';
import { importedName, shownName } from '../../contract/data/adjustments';
import type { DatasetEntry } from '../../contract/library/entries';
import { SAVED_SCHEMAS, type ItemKey, type ItemKind } from '../../contract/library/items';
import { lazy } from '../../core/caching';
import { isSaved, keyOf, type StoredItem } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { privateSeriesIn, type PrivateSeries } from '../../store/library/private-series';
import { linksToSeries } from '../../store/library/report-links';
import type { Directory } from '../../store/references/directory';
import { mapNames, wholeDatasetsIn } from '../../store/references/targets';
import { textsIn } from '../../store/references/texts';
import { idReferencesOf } from '../../store/references/uses';
import { issuedWith, leadingTo, withBelongings } from '../stored-work/belongings';
import { mentionFinder, type MentionFinder } from '../stored-work/mentions';
import { namesOfOthers } from '../stored-work/others-names';
import type { ImportedColumn } from '../../store/references/series-ids';
import { quoted } from '../../contract/basics/wording';

/** Each of these is hidden unless the client's own work rests on it. A mandate may be written for one client. */
const PRIVATE_KINDS: ItemKind[] = ['client', 'clientAccount', 'composite', 'mandate', 'orders', 'mapping'];
/** The screens need these settings, of which there is one each. Any name in them is masked. */
const SETTINGS: ItemKind[] = ['cashRates', 'expectedReturns', 'pricing', 'privacy', 'branding', 'orderSettings'];
/** These stay on show even where they are measured against something that is hidden. */
const ESSENTIAL: ItemKind[] = ['client', 'clientAccount', 'portfolio'];

const linksOf = (item: StoredItem): string[] => idReferencesOf(item).map(keyOf);

/** Valid for one state of the library. */
export class Blind {
  /** The names that no answer may contain. */
  readonly names: string[];
  private readonly all: StoredItem[];
  private readonly own: Set<StoredItem>;
  private readonly hidden = new Set<string>();
  /** By dataset: the imported names of its series that are hidden, with the names that they are shown under. */
  private readonly hiddenSeries = new Map<number, Map<string, string>>();
  private readonly directory: Directory;
  private readonly findMention: MentionFinder;
  private readonly findInWork: MentionFinder;

  constructor(
    private readonly library: Library,
    private readonly client: number,
  ) {
    const all = (this.all = library.items.working());
    this.directory = library.directory();
    this.own = new Set(
      withBelongings(
        all.filter(({ kind, id }) => kind === 'client' && id === client),
        all,
      ),
    );
    const needed = this.neededByOwn();
    // A fund that the client holds keeps its name, even if another client has the same name.
    const held = all.filter((item) => needed.has(keyOf(item))).flatMap((item) => this.seriesOf(item));
    const privateIn = privateSeriesIn(library);
    const privates = new Map(
      library.datasets.list().map(({ id }) => [id, privateIn(id, library.datasets.columnsInBrief(id))]),
    );
    const isFund = ({ dataset, column }: ImportedColumn): boolean =>
      !privates.get(dataset)?.some((each) => each.column === column);
    const funds = [...new Set(held.filter(isFund).map(({ column }) => column))].join('/');
    this.names = namesOfOthers(all, client).filter(
      (name) => !funds.toLowerCase().includes(name.toLowerCase()) || !mentionFinder([name])(funds),
    );
    const find = mentionFinder(this.names);
    // A dataset of many statements is often named after the first client in it. That does not make all work on the
    // dataset that client's.
    const ofMany = library.datasets
      .list()
      .flatMap(({ id, name }) => (privates.get(id)?.some(({ clients }) => clients.includes(client)) ? name : []));
    this.findMention = find;
    this.findInWork = (text) =>
      find(
        ofMany.reduce(
          (rest, name) => rest.replaceAll(quoted(name), '').replace(`${name}/`, ''),
          ofMany.includes(text) ? '' : text,
        ),
      );
    this.hideData(needed, privates);
    this.hideWork(needed);
    this.names.push(...this.hiddenNamesInOwn());
  }

  hides(key: ItemKey): boolean {
    return key.kind === 'issued' ? !this.issued().includes(key.id) : this.hidden.has(keyOf(key));
  }

  hidesAny(kind: ItemKind): boolean {
    return this.all.some((item) => item.kind === kind && this.hides(item));
  }

  /** Whether it is one of the client's own portfolios, accounts or reports. */
  isOwn(key: ItemKey): boolean {
    return [...this.own].some((item) => keyOf(item) === keyOf(key));
  }

  showsAllOf(dataset: number): boolean {
    return !this.hides({ kind: 'dataset', id: dataset }) && !this.hiddenSeries.has(dataset);
  }

  /** The dataset without other clients' statements, and without any name or notes that came from them. */
  shownPartOf(entry: DatasetEntry): DatasetEntry {
    const joined = entry.joined?.filter((items) => items.every(({ dataset }) => this.showsAllOf(dataset)));
    const hidden = [...(this.hiddenSeries.get(entry.id)?.values() ?? [])];
    if (hidden.length === 0) return { ...entry, joined };
    const series = entry.outline.series.filter(({ name }) => !hidden.includes(name));
    return {
      ...entry,
      name: 'Part of a dataset',
      description: '',
      tags: [],
      joined,
      outline: { ...entry.outline, series, attributes: null },
    };
  }

  /** Whether a value refers to anything that is hidden, or asks for the firm's figures. */
  covers(schema: z.ZodType, value: object): boolean {
    const { view, report = value } = value as { view?: { kind: string }; report?: object };
    let isCovered = [view, ...((report as Partial<Report>).views ?? [])].some((each) => each?.kind === 'firm');
    mapMarked(schema, value, (id, mark) => {
      isCovered ||= mark.is === 'id' && this.hides({ kind: mark.of, id: Number(id) });
      return id;
    });
    return isCovered || this.hiddenSeriesIn(schema, value).length > 0;
  }

  /** The ids of what was issued for the client, and shows nobody else. */
  readonly issued = lazy((): number[] => {
    const { catalogue } = this.library;
    const others = this.all.filter(
      (item) => ['client', 'clientAccount', 'portfolio', 'composite'].includes(item.kind) && this.hides(item),
    );
    const series = [...this.hiddenSeries].flatMap(([dataset, own]) =>
      [...own.keys()].flatMap((column) => linksToSeries({ dataset, column })),
    );
    const showOthers = new Set([
      ...catalogue.linkedTo([...others.map(keyOf), ...series]),
      ...catalogue.search(this.findInWork).keys(),
    ]);
    const subjects = [...this.own].filter(({ kind }) => ESSENTIAL.includes(kind));
    return issuedWith(subjects, this.all, this.library).filter((id) => !showOthers.has(id));
  });

  /** The keys of the client's own work and of all that it rests on, except other clients. */
  private neededByOwn(): Set<string> {
    const [byKey, needed] = [new Map(this.all.map((item) => [keyOf(item), item])), new Set([...this.own].map(keyOf))];
    for (const key of needed) {
      const item = byKey.get(key);
      for (const link of item ? linksOf(item) : []) {
        const used = byKey.get(link);
        const isSomebodys =
          used &&
          (['client', 'clientAccount', 'composite'].includes(used.kind) ||
            (used.kind === 'portfolio' && idReferencesOf(used).some(({ kind }) => kind === 'client')));
        if (!isSomebodys) needed.add(link);
      }
    }
    return needed;
  }

  private hideData(needed: ReadonlySet<string>, privates: ReadonlyMap<number, PrivateSeries[]>): void {
    const { datasets } = this.library;
    for (const { id, name, version, outline, keptFor } of datasets.list()) {
      if (keptFor?.client === this.client) continue;
      const [adjustments, own = []] = [datasets.adjustments(id, version), privates.get(id)];
      const isOwn = (column: string): boolean =>
        own.some((each) => each.column === column && each.clients.includes(this.client));
      const named = outline.series.flatMap((each) =>
        this.findMention(each.name) ? importedName(adjustments, each.name) : [],
      );
      const others = [...own.map(({ column }) => column), ...named].filter((column) => !isOwn(column));
      const names = new Map(others.map((column) => [column, shownName(adjustments, column)]));
      if (others.length > 0) this.hiddenSeries.set(id, names);
      const shown = outline.series.filter((each) => ![...names.values()].includes(each.name));
      const key = keyOf({ kind: 'dataset', id });
      const isOthers =
        others.length > 0 ? shown.length === 0 : !needed.has(key) && this.findMention(name) !== undefined;
      if (isOthers) this.hidden.add(key);
    }
  }

  private hideWork(needed: ReadonlySet<string>): void {
    const work = this.all.filter(
      (item) => !SETTINGS.includes(item.kind) && !(this.own.has(item) && ESSENTIAL.includes(item.kind)),
    );
    const first = work.filter((item) => {
      if (item.kind === 'dataset') return this.hides(item);
      if (!isSaved(item) || item.kind === 'layouts') return true;
      if (item.kind === 'report' && (item.value as Report).client && !this.own.has(item)) return true;
      if (this.covers(SAVED_SCHEMAS[item.kind], item.value)) return true;
      if (needed.has(keyOf(item)) && item.kind !== 'report') return false;
      return (
        PRIVATE_KINDS.includes(item.kind) ||
        textsIn(item.value).some(item.kind === 'report' ? this.findInWork : this.findMention)
      );
    });
    // The comparison of universes only lists them, and passes over one that it cannot find.
    const users = work.filter(({ kind }) => kind !== 'board');
    for (const item of leadingTo(first, users, linksOf)) this.hidden.add(keyOf(item));
  }

  private seriesOf(item: StoredItem): ImportedColumn[] {
    const found: ImportedColumn[] = [];
    if (isSaved(item))
      mapNames(
        SAVED_SCHEMAS[item.kind],
        item.value,
        this.directory,
        (target) => void (target.kind === 'series' && found.push(target)),
      );
    return found;
  }

  private hiddenSeriesIn(schema: z.ZodType, value: object): string[] {
    const found = wholeDatasetsIn(schema, value).flatMap((id) => [...(this.hiddenSeries.get(id)?.values() ?? [])]);
    mapNames(schema, value, this.directory, (target) => {
      const name = target.kind === 'series' && this.hiddenSeries.get(target.dataset)?.get(target.column);
      if (name) found.push(name);
      return undefined;
    });
    return found;
  }

  private hiddenNamesInOwn(): string[] {
    return [...this.own].flatMap((item) =>
      isSaved(item) ? this.hiddenSeriesIn(SAVED_SCHEMAS[item.kind], item.value) : [],
    );
  }
}
