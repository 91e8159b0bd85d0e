import type { SeriesKind } from '../contract/data/dataset';

export const KIND_LABELS: Record<SeriesKind, string> = {
  prices: 'Prices',
  returns: 'Returns',
  yield: 'Yield',
  levels: 'Levels',
  'exchange-rates': 'Exchange rate',
};
