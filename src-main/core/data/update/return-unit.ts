import type { Column, Table } from '../../../contract/data/dataset';
import { isPresent } from '../../stats/basics/missing';
import { sum } from '../../stats/basics/moments';
import { median } from '../../stats/basics/quantile';
import type { IncomingSeries } from './incoming';
import { sharedValues } from './shared-history';

const RECENT_RETURNS = 60;
const FEWEST_FOR_A_SIZE = 6;
/** How much likelier one unit must make the file's numbers than the other. */
const CONVINCING_ODDS = 1000;

/** The log of the odds that each value must add, on average, so that one wild series does not speak for the rest. */
const LEAST_ODDS_OF_EACH = 2;
const LARGE_GAIN = 0.25;

export type ReturnUnit = 'returns' | 'returns-percent';

function typicalSize(values: readonly number[]): number {
  return median(values.filter((value) => value !== 0).map(Math.abs));
}

function presentValues({ values }: Column): number[] {
  return Array.from(values.filter(isPresent));
}

/** How many times larger the file's numbers are on the dates that the library has too: 1, 100, 0.01, or null if none fits. */
function scaleOnSharedDates(stored: Table, column: Column, incoming: IncomingSeries): number | null {
  const pairs = sharedValues(stored, column, incoming).filter(([own]) => own !== 0);
  const fits = (scale: number): boolean =>
    pairs.filter(([own, read]) => Math.abs(read / own / scale - 1) < 0.1).length > pairs.length / 2;
  return [1, 100, 0.01].find(fits) ?? null;
}

/** Whether returns that were read in their stored unit are a hundred times too large or too small all the same. */
export function seemsInAnotherUnit(stored: Table, column: Column, incoming: IncomingSeries): boolean {
  const scale = scaleOnSharedDates(stored, column, incoming);
  if (scale !== null) return scale !== 1;
  const [own, read] = [presentValues(column).slice(-RECENT_RETURNS), presentValues(incoming.column)];
  // A cash rate can really shrink that much.
  if (Math.min(own.length, read.length) < FEWEST_FOR_A_SIZE || !own.some((value) => value < 0)) return false;
  return Math.abs(Math.log(typicalSize(read) / typicalSize(own))) > Math.log(25);
}

/**
 * The log odds that `read` is in the right unit and not 100 times too large, if returns follow Student's t with four
 * degrees of freedom.
 */
function oddsBySize(own: readonly number[], read: readonly number[]): number {
  const size = typicalSize(own.slice(-RECENT_RETURNS)) / 0.74;
  const logDensity = (value: number): number => -2.5 * Math.log1p((value / size) ** 2 / 4);
  return read
    .filter((value) => value !== 0)
    .reduce((sum, value) => sum + logDensity(value) - logDensity(value / 100) + Math.log(100), 0);
}

/** Whether a return is a whole number of basis points. */
function fitsGrid(value: number): boolean {
  return Math.abs(value * 1e4 - Math.round(value * 1e4)) < 1e-6;
}

/** As {@link seemsInAnotherUnit}, for the few new rows of all a file's series. */
export function seemTogetherInAnotherUnit(
  stored: Table,
  all: readonly { column: Column; incoming: IncomingSeries }[],
  unit: ReturnUnit,
): boolean {
  if (all.some(({ column, incoming }) => scaleOnSharedDates(stored, column, incoming) === 1)) return false;
  const judged = all
    .map(({ column, incoming }) => ({ own: presentValues(column), read: presentValues(incoming.column) }))
    .filter(({ own }) => own.length >= FEWEST_FOR_A_SIZE && own.some((value) => value < 0));
  const values = judged.flatMap(({ read }) => read).filter((value) => value !== 0);
  const oddsAt = (scale: number): number =>
    sum(
      judged.map(({ own, read }) =>
        oddsBySize(
          own,
          read.map((value) => value * scale),
        ),
      ),
    );
  const convincing = Math.max(Math.log(CONVINCING_ODDS), values.length * LEAST_ODDS_OF_EACH);
  if (values.length < 2) return false;
  if (unit === 'returns-percent') {
    const isFiner = judged.some(({ own, read }) => !read.every(fitsGrid) && own.every(fitsGrid));
    return isFiner && oddsAt(100) > convincing;
  }
  // In a crash everything falls by many times its usual move, but little rises by as much.
  return (
    -oddsAt(1) > convincing &&
    typicalSize(values) > LARGE_GAIN / 2 &&
    values.filter((value) => Math.abs(value) > LARGE_GAIN / 2).length > 1 &&
    values.some((value) => value > LARGE_GAIN || value < -1)
  );
}

/** The log of the odds that the numbers are decimal. */
function oddsOfDecimal(own: readonly number[], read: readonly number[]): number {
  const odds = oddsBySize(own, read);
  // Returns that always had four decimals do not suddenly have six.
  const isTooFine =
    own.length >= 12 && own.every(fitsGrid) && read.every(fitsGrid) && !read.every((value) => fitsGrid(value / 100));
  return odds + (isTooFine ? 2 * Math.log(CONVINCING_ODDS) : 0);
}

/**
 * Decides between decimal and percent, for returns whose unit was not recorded, from the dates that the file shares
 * with them. The file's numbers must be as written. Null if the shared dates do not settle it.
 */
export function unitOnSharedDates(stored: Table, column: Column, incoming: IncomingSeries): ReturnUnit | null {
  const scale = scaleOnSharedDates(stored, column, incoming);
  return scale === 1 ? 'returns' : scale === 100 ? 'returns-percent' : null;
}

/** The same from the size and precision of their history. Null where the evidence is thin. */
export function unitByHistory(column: Column, incoming: IncomingSeries): ReturnUnit | null {
  const [own, read] = [presentValues(column), presentValues(incoming.column)];
  if (read.some((value) => value < -1)) return 'returns-percent';
  if (own.length < FEWEST_FOR_A_SIZE) return null;
  const odds = oddsOfDecimal(own, read);
  // Large numbers may be a real crash, or another fund's, so they alone prove less than small ones.
  const isAbsurdAsDecimal = read.some((value) => Math.abs(value) > 0.5);
  if (odds > Math.log(CONVINCING_ODDS)) return 'returns';
  return odds < -Math.log(CONVINCING_ODDS) && isAbsurdAsDecimal ? 'returns-percent' : null;
}
