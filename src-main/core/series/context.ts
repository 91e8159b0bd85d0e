import type { Month } from '../../contract/basics/calendar';
import type { Dataset } from '../../contract/data/dataset';
import type { Cash } from './cash';
import type { DailySeries } from './daily';
import type { Panel } from './panel';
import type { ReturnSeries } from './return-series';

/** What a strategy may ask of the study around it. */
export interface StudyContext {
  cash: Cash;
  daysPerYear: number;
  isInPeriod: (month: Month) => boolean;
  series: (reference: string) => ReturnSeries;
  /** A column's values as they were imported. */
  levels: (reference: string) => DailySeries;
  dataset: (key: string) => Dataset;
  panel: (key: string) => Panel;
  /** Reuses work from an earlier run. `settings` must hold all that it depends on, other than the study's own settings. */
  keep: <Value>(kind: string, settings: object, compute: () => Value) => Value;
  /** As `keep`, but the runs of this study with repaired data get the same value. */
  keepAcrossRepairs: <Value>(kind: string, settings: object, compute: () => Value) => Value;
}
