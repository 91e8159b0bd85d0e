import type { Column, SeriesKind } from '../contract/data/dataset';
import type { UpdateStatus } from '../contract/data/update';

export const RECORD_CHOICES: Record<NonNullable<Column['record']>, string> = {
  actual: 'Actual: money was invested in it',
  model: 'Model: a mix of actual series',
  backtest: 'Backtest: a rule run on the past',
};

export const KIND_LABELS: Record<SeriesKind, string> = {
  prices: 'Prices',
  returns: 'Returns',
  yield: 'Yield',
  levels: 'Levels',
  'exchange-rates': 'Exchange rate',
};

export const UPDATE_STATUS_LABELS: Record<UpdateStatus, string> = {
  held: 'Held back',
  grave: 'Grave move',
  unusual: 'Unusual move',
  gap: 'Leaves a gap',
  'not-updated': 'Not updated',
  new: 'New',
  renamed: 'Renamed in the file',
  restated: 'History changes',
  partial: 'Partial month',
  updated: 'Updated',
  unchanged: 'Nothing new',
  ended: 'Ended earlier',
};
