export const VALUE_FORMS = [
  'prices',
  'returns',
  'returns-percent',
  'returns-bps',
  'log-returns',
  'log-returns-percent',
  'cumulative',
  'cumulative-percent',
  'year-to-date',
  'year-to-date-percent',
  'account-values',
  'yield',
  'yield-percent',
  'yield-bps',
  'levels',
  'exchange-rates',
  'rates-in-base',
  'rates-per-base',
] as const;

export type ValueForm = (typeof VALUE_FORMS)[number];

export function isYearToDate(form: ValueForm | undefined): boolean {
  return form === 'year-to-date' || form === 'year-to-date-percent';
}

export const VALUE_FORM_LABELS: Record<ValueForm, string> = {
  prices: 'Prices or index values',
  returns: 'Returns (0.015 is 1.5%)',
  'returns-percent': 'Returns in percent (1.5 is 1.5%)',
  'returns-bps': 'Returns in basis points (150 is 1.5%)',
  'log-returns': 'Log returns (0.015)',
  'log-returns-percent': 'Log returns in percent (1.5)',
  cumulative: 'Cumulative return (0.15 is 15%)',
  'cumulative-percent': 'Cumulative return in percent',
  'year-to-date': 'Return so far each year (0.15 is 15%)',
  'year-to-date-percent': 'Return so far each year, in percent',
  'account-values': 'Values of an account',
  yield: 'Yearly yield (0.045 is 4.5%)',
  'yield-percent': 'Yearly yield in percent',
  'yield-bps': 'Yearly yield in basis points',
  levels: 'Levels (scores, sizes, flags)',
  'exchange-rates': 'Exchange rates',
  'rates-in-base': 'Exchange rates: the price of one unit in the base currency',
  'rates-per-base': 'Exchange rates: units for one of the base currency',
};
