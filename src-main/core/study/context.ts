import type { Month } from '../../contract/calendar';
import type { Dataset } from '../../contract/dataset';
import type { Panel } from '../portfolio/panel';
import type { Cash } from '../series/cash';
import type { DailySeries } from '../series/daily';
import type { ReturnSeries } from '../series/return-series';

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
}
