import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Dataset } from '../../contract/data/dataset';
import { splitReference, type Study } from '../../contract/study/study';
import { RecentValues, memoised } from '../caching';
import { compact, type DailySeries } from '../series/daily';
import { panelOf, type Panel } from '../series/panel';
import { findColumn, returnSeriesOf, type ReturnSeries } from '../series/return-series';

const RESULTS_KEPT = 48;

export function newCache(): RecentValues {
  return new RecentValues(RESULTS_KEPT);
}

/** Gives the dataset under one of the study's `data` names, with an id that changes whenever its values do. */
export type LoadDataset = (name: string) => { id: string; dataset: Dataset };

/** The imported data of one study, loaded as it is asked for. */
export class StudyData {
  private readonly loaded = memoised((name: string): ReturnType<LoadDataset> => {
    const known = Object.keys(this.study.data);
    if (known.includes(name)) return this.load(name);
    throw new InputError(`The study has no dataset ${quoted(name)}.`, suggestion(name, known));
  });

  readonly dataset = (name: string): Dataset => this.loaded(name).dataset;
  readonly idOf = (name: string): string => this.loaded(name).id;

  readonly series = memoised((reference: string): ReturnSeries => {
    const { dataset, column } = this.split(reference);
    return this.derived(dataset, `series/${column}`, (data) => returnSeriesOf(data, findColumn(data.table, column)));
  });

  readonly levels = (reference: string): DailySeries => {
    const { dataset, column } = this.split(reference);
    return this.derived(dataset, `levels/${column}`, ({ table }) => {
      const { kind, values } = findColumn(table, column);
      // Yields are stored as decimals, and were imported in percent.
      return compact(table.dates, kind === 'yield' ? values.map((value) => value * 100) : values);
    });
  };

  readonly panel = memoised((name: string): Panel => this.derived(name, 'panel', panelOf));

  constructor(
    private readonly study: Pick<Study, 'data'>,
    private readonly load: LoadDataset,
    /** May outlive the study, so that the next one can reuse its work. */
    readonly cache = newCache(),
  ) {}

  split(reference: string): { dataset: string; column: string } {
    const parts = splitReference(reference);
    if (parts) return parts;
    throw new InputError(`${quoted(reference)} is not a series.`, 'Write a series as dataset/Column.');
  }

  private derived<Value>(name: string, what: string, compute: (dataset: Dataset) => Value): Value {
    const { id, dataset } = this.loaded(name);
    return this.cache.keep(JSON.stringify([id, what]), () => within(`Dataset ${quoted(name)}`, () => compute(dataset)));
  }
}
