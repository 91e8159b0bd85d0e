
export const VALUE_FORMS = [
  'prices',
  'returns',
  'returns-percent',
  'yield-percent',
  'levels',
  'exchange-rates',
] as const;

export type ValueForm = (typeof VALUE_FORMS)[number];

export const VALUE_FORM_LABELS: Record<ValueForm, string> = {
  prices: 'Prices or index values',
  returns: 'Returns (0.015 is 1.5%)',
  'returns-percent': 'Returns in percent (1.5 is 1.5%)',
  'yield-percent': 'Yearly yield in percent',
  levels: 'Levels (scores, sizes, flags)',
  'exchange-rates': 'Exchange rates',
};
