import { isoDay, lastDayOf, parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { monthsCsv, pricesOf } from './updating';

// Simulated month ends from January 2022 to October 2024.
export const PRICES = pricesOf(1);
/** Units for one euro. */
export const PER_EURO = {
  NOK: pricesOf(2, 11, 4),
  USD: pricesOf(3, 1.1, 4),
  CHF: pricesOf(4, 0.95, 4),
  JPY: pricesOf(5, 150, 2),
};
export const placeOf = (month) => parseIsoMonth(month) - parseIsoMonth('2022-01');
export const endOf = (month) => isoDay(lastDayOf(parseIsoMonth(month)));

export const FUND_IN_KRONER = monthsCsv({ 'Fjord NAV (NOK)': PRICES });
export const FUND_IN_DOLLARS = monthsCsv({ 'Harbour NAV (USD)': PRICES });
export const RATES = monthsCsv(
  Object.fromEntries(Object.entries(PER_EURO).map(([code, rates]) => [`EUR${code}`, rates])),
);
