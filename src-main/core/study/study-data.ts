import type { Dataset } from '../../contract/dataset';
import { InputError, within } from '../../contract/errors';
import { splitReference, type Study } from '../../contract/study';
import { quoted, suggestion } from '../../contract/wording';
import { memoised } from '../lazy';
import { findColumn, returnSeriesOf, type ReturnSeries } from '../series/return-series';

/** Gives the dataset under one of the study's `data` names. */
export type LoadDataset = (name: string) => Dataset;

/** The imported data of one study, loaded as it is asked for. */
export class StudyData {
  readonly dataset = memoised((name: string): Dataset => {
    const known = Object.keys(this.study.data);
    if (known.includes(name)) return this.load(name);
    throw new InputError(`The study has no dataset ${quoted(name)}.`, suggestion(name, known));
  });

  readonly series = memoised((reference: string): ReturnSeries => {
    const { dataset, column } = this.split(reference);
    const data = this.dataset(dataset);
    return within(`Dataset ${quoted(dataset)}`, () => returnSeriesOf(data, findColumn(data.table, column)));
  });

  constructor(
    private readonly study: Study,
    private readonly load: LoadDataset,
  ) {}

  split(reference: string): { dataset: string; column: string } {
    const parts = splitReference(reference);
    if (parts) return parts;
    throw new InputError(`${quoted(reference)} is not a series.`, 'Write a series as dataset/Column.');
  }
}
