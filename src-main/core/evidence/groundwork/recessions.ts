import { parseIsoMonth, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { tabulate, type MonthlySeries } from '../../series/monthly';
import { lastOfEachMonth } from '../../series/returns';
import { range } from '../../stats/basics/range';
import type { Examined } from './examined';

// From the month after each peak to the trough, as dated by the National Bureau of Economic Research.
const US_RECESSIONS = [
  ['1920-02', '1921-07'],
  ['1923-06', '1924-07'],
  ['1926-11', '1927-11'],
  ['1929-09', '1933-03'],
  ['1937-06', '1938-06'],
  ['1945-03', '1945-10'],
  ['1948-12', '1949-10'],
  ['1953-08', '1954-05'],
  ['1957-09', '1958-04'],
  ['1960-05', '1961-02'],
  ['1970-01', '1970-11'],
  ['1973-12', '1975-03'],
  ['1980-02', '1980-07'],
  ['1981-08', '1982-11'],
  ['1990-08', '1991-03'],
  ['2001-04', '2001-11'],
  ['2008-01', '2009-06'],
  ['2020-03', '2020-04'],
];

/** 1 in a recession and 0 out of one: the study's own series, or else those of the United States. */
export function recessionFlags({ run, result }: Examined): MonthlySeries {
  const { recessions } = run.study;
  if (recessions === undefined) {
    const months = new Set<Month>(
      US_RECESSIONS.flatMap(([first, last]) => range(parseIsoMonth(first), parseIsoMonth(last))),
    );

    return tabulate(parseIsoMonth('1919-04'), result.next.month, (month) => Number(months.has(month)));
  }
  const levels = run.data.levels(recessions);
  if (levels.values.some((value) => value !== 0 && value !== 1))
    throw new InputError(
      `${quoted(recessions)} holds values other than 0 and 1.`,
      'Choose a series that is 1 in a recession and 0 otherwise.',
    );

  return lastOfEachMonth(levels);
}
