import { ifPossible } from '../../contract/basics/errors';
import { NO_ADJUSTMENTS, importedName, shownName, type Adjustments } from '../../contract/data/adjustments';
import type { DatasetOutline } from '../../contract/data/dataset';
import type { Report } from '../../contract/documents/report';
import type { View } from '../../contract/exhibits/view';
import type { PlainItem } from '../../contract/library/plain-items';
import type { Study } from '../../contract/strategies/study';
import { memoised } from '../../core/caching';
import { fromJson, type Database } from '../database/database';
import { isIntact } from '../database/seals';
import { VersionStore } from '../tables/versions';
import { importedNames, type ImportedColumn } from './series-ids';
import { strategyIdsOf } from './strategy-ids';

type NamedKind = 'client' | 'portfolio' | 'universe' | 'clientAccount';

/** Looks up a dataset's series. Both functions return the imported name. */
interface SeriesNames {
  /** Its name, and those that it had. */
  byName: (name: string) => string | undefined;
  /** Its codes, and its headings in files. */
  byAlias: (alias: string) => string | undefined;
}

/** Turns ids into names and back. It remembers what it reads, so each piece of work makes its own. */
export class Directory {
  private readonly adjustments = memoised((dataset: number) =>
    this.fromLatest<Adjustments>(dataset, NO_ADJUSTMENTS, (versions, latest) =>
      versions.text(dataset, latest, 'adjustments'),
    ),
  );
  private readonly seriesNames = memoised((dataset: number) => this.readSeriesNames(dataset));
  private readonly seriesIds = memoised((dataset: number) => {
    const select = this.database.prepare<[number], [string, number]>(
      'SELECT series, id FROM instruments WHERE dataset_id = ?',
    );
    return new Map(select.raw().all(dataset));
  });
  private readonly strategyIds = memoised((study: number) => strategyIdsOf(this.database, study));
  private readonly storedValue = memoised((query: string) => {
    const text = this.database.prepare<[], string>(query).pluck().get();
    return text === undefined ? undefined : fromJson<object>(text);
  });

  readonly seriesName = memoised((id: number): string | undefined => {
    const found = this.database
      .prepare<[number], ImportedColumn>('SELECT dataset_id AS dataset, series AS column FROM instruments WHERE id = ?')
      .get(id);
    return found && shownName(this.adjustments(found.dataset), found.column);
  });

  readonly strategyName = memoised((id: number): string | undefined => {
    const study = this.database
      .prepare<[number], number>('SELECT study_id FROM strategies WHERE id = ?')
      .pluck()
      .get(id);
    return study === undefined ? undefined : [...this.strategyIds(study)].find(([, own]) => own === id)?.[0];
  });

  constructor(private readonly database: Database) {}

  /** The imported name of the series that answers to `name`, as a study would find it. */
  columnNamed(dataset: number, name: string, takesAliases: boolean): string | undefined {
    const imported = importedName(this.adjustments(dataset), name);
    if (this.seriesIds(dataset).has(imported)) return imported;
    const { byName, byAlias } = this.seriesNames(dataset);
    return byName(name) ?? (takesAliases ? byAlias(name) : undefined);
  }

  seriesId({ dataset, column }: ImportedColumn): number | undefined {
    return this.seriesIds(dataset).get(column);
  }

  strategyId(study: number, name: string): number | undefined {
    return this.strategyIds(study).get(name);
  }

  /** In its stored form, whether it is in the bin or not. */
  study(id: number): Study | undefined {
    return this.storedValue(`SELECT document FROM studies WHERE id = ${id} AND ${isIntact('studies')}`) as Study;
  }

  /** In its stored form, whether it is in the bin or not. */
  document<Kind extends NamedKind>(kind: Kind, id: number | undefined): PlainItem<Kind> | undefined {
    const query = `SELECT value FROM documents WHERE kind = '${kind}' AND id = ${id ?? 0} AND ${isIntact('documents')}`;
    return this.storedValue(query) as PlainItem<Kind> | undefined;
  }

  /** The client whose portfolio or account a view shows. */
  holderOf(view: View | undefined): number | undefined {
    if (view?.kind === 'account')
      return 'client' in view.of ? view.of.client : this.document('clientAccount', view.of.account)?.client;
    return view && 'portfolioId' in view ? this.document('portfolio', view.portfolioId)?.client : undefined;
  }

  /** Whom a report is for: the holder of its subject, or else the client that it names. */
  clientOf({ views, client }: Report): number | undefined {
    return this.holderOf(views.at(0)) ?? (client === undefined ? undefined : this.clientNamed(client));
  }

  /** Undefined unless just one client has the name. */
  private clientNamed(name: string): number | undefined {
    const ids = this.database
      .prepare<[string], number>(
        `SELECT id FROM documents WHERE kind = 'client' AND version_of IS NULL
           AND iif(json_valid(value), value ->> 'name' = ?, 0)`,
      )
      .pluck()
      .all(name);
    return ids.length === 1 ? ids[0] : undefined;
  }

  /** A library of an older format has no ids while it is only being read, so this looks in the dataset itself. */
  private readSeriesNames(dataset: number): SeriesNames {
    const adjustments = this.adjustments(dataset);
    const outline = this.fromLatest<DatasetOutline | null>(
      dataset,
      null,
      (versions, latest) => versions.row(dataset, latest).outline,
    );
    const columns = new Set(outline ? importedNames(outline, adjustments) : []);
    const aliases = new Map(
      outline?.series
        .toReversed()
        .flatMap(({ name, aliases = [] }) => aliases.map((alias) => [alias, importedName(adjustments, name)] as const)),
    );
    return {
      byName: (name) => [importedName(adjustments, name)].find((column) => columns.has(column)),
      byAlias: (alias) => aliases.get(alias),
    };
  }

  /** A damaged or erased dataset must not keep what uses it from being listed. */
  private fromLatest<Value>(
    dataset: number,
    otherwise: Value,
    read: (versions: VersionStore, latest: number) => string,
  ): Value {
    const versions = new VersionStore(this.database);
    return ifPossible(() => fromJson(read(versions, versions.latest(dataset)))) ?? otherwise;
  }
}
