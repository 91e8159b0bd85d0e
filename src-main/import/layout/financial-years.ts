import { MONTHS_PER_YEAR, MONTH_NAMES } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { YEAR_NAMINGS } from '../../contract/data/import-choices';
import { optionsOf } from '../questions';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { fullYear, readNumericDate } from '../values/dates';
import { saysFinancialYear, saysYearEnds, saysYearStarts } from '../vocabulary/labels';

export interface YearLabel {
  year: number;
  /** What the label itself shows: "2020/21" is given as the year in which it starts. */
  naming?: (typeof YEAR_NAMINGS)[number];
}

/** Such as 2021, FY21, 2020/21 or 2020年度. */
export function readYearLabel(cell: Cell): YearLabel | null {
  const text = textOf(cell).normalize('NFKC').replace(/\*+$/, '');
  if (readNumericDate(text, 'yyyy')) return { year: parseInt(text) };
  const [, prefix, first, second, suffix] =
    /^(FYE?|GJ|YE)? ?'?((?:19|20)?\d\d)(?: ?[-–/] ?((?:19|20)?\d\d))?(年度?|년)?$/i.exec(text) ?? [];
  if (first === undefined) return null;
  const year = fullYear(Number(first));
  if (second !== undefined) return (year + 1) % 100 === Number(second) % 100 ? { year, naming: 'starts' } : null;
  if (!prefix && (!suffix || first.length < 4)) return null;
  return { year, naming: suffix === '年度' ? 'starts' : /^(FY|YE)/i.test(prefix ?? '') ? 'ends' : undefined };
}

/** The month, from 1, with which a grid's years start. A grid may also run backwards from December. */
export function firstMonthOf(monthColumns: readonly number[]): number {
  const runsBackwards =
    monthColumns.filter((column, index) => column < monthColumns[index - 1]).length > MONTHS_PER_YEAR / 2;
  return monthColumns.indexOf(runsBackwards ? Math.max(...monthColumns) : Math.min(...monthColumns)) + 1;
}

function namingIn(words: string): YearLabel['naming'] {
  if (saysYearStarts(words) !== saysYearEnds(words)) return saysYearStarts(words) ? 'starts' : 'ends';
  return undefined;
}

/** Gives the calendar year in which each labelled year starts. `heading` is over the years, and `preamble` above the grid. */
export function startYearFinder(
  firstMonth: number,
  heading: string,
  preamble: string,
  context: ReadContext,
): (label: YearLabel) => number {
  if (firstMonth === 1) return ({ year }) => year;
  const [opens, closes] = [MONTH_NAMES[firstMonth - 1], MONTH_NAMES[firstMonth - 2]];
  const aboutYears = preamble
    .split('\n')
    .filter((line) => /year|jahr|exercice|ejercicio|år|年度/i.test(line) && !/\d{4}/.test(line))
    .join(' ');
  const stated = namingIn(heading) ?? namingIn(aboutYears);
  return ({ year, naming: own }) => {
    const found =
      own === 'starts' ? own : (stated ?? own ?? (saysFinancialYear(`${heading} ${aboutYears}`) ? 'ends' : undefined));
    const naming = own === 'starts' ? own : (context.choices.years ?? found);
    if (!naming)
      throw new InputError(
        `The years run from ${opens} to ${closes}, and it is not clear which calendar year ${year} is.`,
        'Say how the years are named.',
        optionsOf('years', {
          ends: `${year} is ${opens} ${year - 1} to ${closes} ${year}`,
          starts: `${year} is ${opens} ${year} to ${closes} ${year + 1}`,
        }),
      );
    if (found && own !== 'starts') context.detected('years', found, 'The heading of the years says so.');
    if (own !== 'starts')
      context.note(`The years run from ${opens} to ${closes}, and each is named after the year in which it ${naming}.`);
    return naming === 'ends' ? year - 1 : year;
  };
}
