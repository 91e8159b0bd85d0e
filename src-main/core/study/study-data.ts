import { spanLabel } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Column, Dataset } from '../../contract/data/dataset';
import { splitReference, type Study } from '../../contract/study/study';
import { RecentValues, memoised } from '../caching';
import { findColumn } from '../series/columns';
import { rateBetween, type Conversion } from '../series/currency';
import { compact, type DailySeries } from '../series/daily';
import { assetOf, returnSeriesOf, type Placement } from '../series/imported-series';
import { panelOf, type Panel } from '../series/panel';
import type { ImportedSeries } from '../series/return-series';

const RESULTS_KEPT = 96;

export function newCache(): RecentValues {
  return new RecentValues(RESULTS_KEPT);
}

/** Gives the dataset under one of the study's `data` names, with an id that changes whenever its values do. */
export type LoadDataset = (name: string) => { id: string; dataset: Dataset; isSimulated?: boolean };

type Asset = ReturnType<typeof assetOf>;

/** The imported data of one study, loaded as it is asked for. This is the one place where currencies are converted. */
export class StudyData {
  private readonly loaded = memoised((name: string): ReturnType<LoadDataset> => {
    const known = Object.keys(this.study.data);
    if (known.includes(name)) return this.load(name);
    throw new InputError(`The study has no dataset ${quoted(name)}.`, suggestion(name, known));
  });

  readonly dataset = (name: string): Dataset => this.loaded(name).dataset;

  /** Differs whenever the dataset's returns, as converted, do. */
  readonly idOf = memoised((name: string): string => {
    const { data, currency, rates } = this.study;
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

  readonly levels = (reference: string): DailySeries => {
    const { dataset, column } = this.split(reference);
    return this.derived(dataset, `levels/${column}`, ({ table }) => {
      const { kind, values } = findColumn(table, column);
      // Yields are stored as decimals, and were imported in percent.
      return compact(table.dates, kind === 'yield' ? values.map((value) => value * 100) : values);
    });
  };

  readonly panel = memoised((name: string): Panel =>
    this.derived(name, 'panel', (dataset) => {
      // An altered dataset shares most of its columns with the original, and so the work on them.
      const known = (this.original ?? this).derived(name, 'assets', () => new WeakMap<Column, Asset>());
      return panelOf(dataset, (column) => {
        const asset = known.get(column) ?? assetOf(dataset, column, this.placement(name));
        known.set(column, asset);
        return asset;
      });
    }),
  );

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

  constructor(
    private readonly study: Pick<Study, 'data' | 'currency' | 'rates'>,
    private readonly load: LoadDataset,
    /** May outlive the study, so that the next one can reuse its work. */
    readonly cache = newCache(),
    private readonly original?: StudyData,
  ) {}

  /** One column, converted and not kept. `currency` stands in where neither it nor its source states one. */
  seriesOf(key: string, column: Column, currency?: string): ImportedSeries {
    const placement = this.placement(key);
    return returnSeriesOf(this.dataset(key), column, { ...placement, currency: placement.currency ?? currency });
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

  private placement(datasetKey: string): Placement {
    const { isSimulated } = this.loaded(datasetKey);
    return {
      datasetKey,
      currency: this.study.data[datasetKey].currency,
      isSimulated,
      conversionFrom: this.conversionFrom,
    };
  }

  private derived<Value>(name: string, what: string, compute: (dataset: Dataset) => Value): Value {
    const { dataset } = this.loaded(name);
    return this.cache.keep(`${this.idOf(name)} ${what}`, () =>
      within(`Dataset ${quoted(name)}`, () => compute(dataset)),
    );
  }
}
