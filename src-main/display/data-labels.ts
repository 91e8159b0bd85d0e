import type { Column, SeriesKind } from '../contract/data/dataset';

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
