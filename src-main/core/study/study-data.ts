import { spanLabel } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Column, Dataset, Table } from '../../contract/data/dataset';
import type { Members } from '../../contract/strategies/members';
import { mapReferences } from '../../contract/strategies/settings';
import { splitReference, type Study } from '../../contract/strategies/study';
import { RecentValues, lazy, memoised } from '../caching';
import { findColumn } from '../series/columns';
import { rateBetween, type Conversion } from '../series/currency';
import { compact, type DailySeries } from '../series/daily';
import { assetOf, returnSeriesOf, type Placement } from '../series/imported-series';
import { isFundColumn, membersOf, type Member } from '../series/members';
import { panelOf, type Asset, type Panel } from '../series/panel';
import type { ImportedSeries } from '../series/return-series';

const RESULTS_KEPT = 96;

export function newCache(): RecentValues {
  return new RecentValues(RESULTS_KEPT);
}

/** Gives the dataset under one of the study's `data` names, with an id that changes whenever its values do. */
export type LoadDataset = (name: string) => { id: string; dataset: Dataset; isSimulated?: boolean };

/** The imported data of one study, loaded as it is asked for. This is the one place where currencies are converted. */
export class StudyData {
  private readonly loaded = memoised((name: string): ReturnType<LoadDataset> => {
    const known = Object.keys(this.study.data);
    if (known.includes(name)) return this.load(name);
    throw new InputError(`The study has no dataset ${quoted(name)}.`, suggestion(name, known));
  });

  /** For a universe, the dataset of its first members. */
  readonly dataset = (name: string): Dataset => this.loaded(this.partsOf(name)?.[0].dataset ?? name).dataset;
  readonly currencyOf = (name: string): string | undefined => this.study.data[name].currency;

  /** Differs whenever the dataset's returns, as converted, do. */
  readonly idOf = memoised((name: string): string => {
    const { data, currency, rates } = this.study;
    const parts = this.partsOf(name);
    if (parts) return this.idOfMembers(parts);
    const { id, isSimulated } = this.loaded(name);
    const conversion = currency && [currency, rates?.base, rates && this.loaded(rates.dataset).id];
    return JSON.stringify([id, name, data[name].currency, isSimulated, conversion]);
  });

  readonly series = memoised((reference: string): ImportedSeries => {
    const { dataset: key, column } = this.split(reference);
    const all = this.derived(key, 'series', (dataset) =>
      memoised((name: string) => this.seriesOf(key, findColumn(dataset.table, name))),
    );
    const series = within(`Dataset ${quoted(key)}`, () => all(column));
    if (series.monthly.values.length > 0 || series.monthsWithoutRate.length === 0) return series;
    throw new InputError(
      `The exchange rates cover none of the months of ${quoted(series.name)}, ${spanLabel(series.monthsWithoutRate)}.`,
      'Import rates for those months.',
    );
  });

  /** In its own currency, as a cash rate must be. */
  readonly unconverted = memoised((reference: string): ImportedSeries => {
    const { dataset: key, column } = this.split(reference);
    return this.derived(key, `unconverted/${column}`, (dataset) =>
      returnSeriesOf(dataset, findColumn(dataset.table, column), { ...this.placement(key), conversionFrom: undefined }),
    );
  });

  /** A column as it is stored, whatever its kind and frequency. */
  stored(reference: string): { table: Table; column: Column } {
    const { dataset, column } = this.split(reference);
    const { table } = this.dataset(dataset);
    return { table, column: findColumn(table, column) };
  }

  readonly levels = (reference: string): DailySeries => {
    const { dataset, column } = this.split(reference);
    return this.derived(dataset, `levels/${column}`, ({ table }) => {
      const { kind, values } = findColumn(table, column);
      // Yields are stored as decimals, and were imported in percent.
      return compact(table.dates, kind === 'yield' ? values.map((value) => value * 100) : values);
    });
  };

  /** Of a whole dataset, or of one of the study's universes. */
  readonly panel = memoised((name: string): Panel => {
    const parts = this.partsOf(name);
    if (!parts)
      return this.derived(name, 'panel', ({ table }) =>
        panelOf(table.columns.filter(isFundColumn).map((column) => this.assetOf(name, column))),
      );
    const named = ({ name: unique, datasetKey, column, currency }: Member): Asset => {
      const asset = this.assetOf(datasetKey, column, currency);
      return unique === asset.series.name ? asset : { ...asset, series: { ...asset.series, name: unique } };
    };
    return this.cache.keep(`${this.idOf(name)} panel`, () =>
      within(`Universe ${quoted(name)}`, () => panelOf(this.members(parts).map(named))),
    );
  });

  /** An altered dataset shares most of its columns with the original, and so the work on them. */
  private assetOf(key: string, column: Column, currency = this.currencyOf(key)): Asset {
    const known = (this.original ?? this).derived(key, `assets ${currency}`, () => new WeakMap<Column, Asset>());
    const asset = known.get(column) ?? assetOf(this.dataset(key), column, this.placement(key, currency));
    known.set(column, asset);
    return asset;
  }

  private readonly conversionFrom = memoised((from: string): Conversion | null => {
    const { currency: to, rates } = this.study;
    if (!to || from === to) return null;
    if (!rates)
      throw new InputError(
        `It is in ${from}, and there are no exchange rates to turn that into ${to}.`,
        `Import exchange rates and choose them beside the currency ("rates" in a study file), or keep the figures in ${from}.`,
      );
    const { table } = this.dataset(rates.dataset);
    return { to, rate: rateBetween(table, rates.base, from, to), isDaily: table.frequency === 'daily' };
  });

  /** What this data shares with its altered copies. It goes when they do. */
  readonly acrossRepairs: () => RecentValues = lazy(() => this.original?.acrossRepairs() ?? new RecentValues(4));

  constructor(
    private readonly study: Pick<Study, 'data' | 'universes' | 'currency' | 'rates'>,
    private readonly load: LoadDataset,
    /** May outlive the study, so that the next one can reuse its work. */
    readonly cache = newCache(),
    private readonly original?: StudyData,
  ) {}

  /** One column, converted. `currency` stands in for its source's. */
  seriesOf(key: string, column: Column, currency = this.currencyOf(key)): ImportedSeries {
    return returnSeriesOf(this.dataset(key), column, this.placement(key, currency));
  }

  members(parts: readonly Members[]): Member[] {
    return this.cache.keep(`${this.idOfMembers(parts)} members`, () => membersOf(parts, this));
  }

  /** Differs whenever the members, their facts or their returns do. */
  idOfMembers(parts: readonly Members[]): string {
    return JSON.stringify(mapReferences(parts, (key) => (this.loaded(key), this.idOf(key))));
  }

  /** The same data, with some datasets changed. `tag` must tell this change from any other. */
  altered(tag: string, keys: readonly string[], alter: (key: string, dataset: Dataset) => Dataset): StudyData {
    const load: LoadDataset = (key) => {
      const loaded = this.loaded(key);
      if (!keys.includes(key)) return loaded;
      const id = JSON.stringify([loaded.id, key, tag]);
      return { ...loaded, id, dataset: this.cache.keep(id, () => alter(key, loaded.dataset)) };
    };
    return new StudyData(this.study, load, this.cache, this.original ?? this);
  }

  split(reference: string): { dataset: string; column: string } {
    const parts = splitReference(reference);
    if (parts) return parts;
    throw new InputError(`${quoted(reference)} is not a series.`, 'Write a series as dataset/Column.');
  }

  private partsOf(name: string): Members[] | undefined {
    const { universes = {} } = this.study;
    return Object.hasOwn(universes, name) ? universes[name].members : undefined;
  }

  private placement(datasetKey: string, currency = this.currencyOf(datasetKey)): Placement {
    const { isSimulated } = this.loaded(datasetKey);
    return { datasetKey, currency, isSimulated, conversionFrom: this.conversionFrom };
  }

  private derived<Value>(name: string, what: string, compute: (dataset: Dataset) => Value): Value {
    const { dataset } = this.loaded(name);
    return this.cache.keep(`${this.idOf(name)} ${what}`, () =>
      within(`Dataset ${quoted(name)}`, () => compute(dataset)),
    );
  }
}
