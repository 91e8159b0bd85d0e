import type { Day } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { isoDate, type Table } from '../../contract/data/dataset';
import type { CheckName, Finding } from '../../contract/data/findings';
import { checkData } from '../../core/data/checks/check-data';
import { movesOf, type BadStretch, type Move, type SuddenMove, type Suspicion } from '../../core/data/checks/suspicion';
import { isGrave } from '../../core/series/grave-moves';
import { percent } from '../../display/format';

const ORDER: CheckName[] = [
  'survivorship',
  'dividends',
  'spike',
  'jump',
  'split',
  'grave',
  'zero',
  'duplicate',
  'stale',
  'gap',
];

type DateText = (day: Day) => string;

function andOthers(count: number, what: string): string {
  return count > 1 ? ` It is the longest of ${counted(count, what)}.` : '';
}

function moveFinding(found: SuddenMove, dateOf: DateText): Finding {
  const moveText = ({ day, change }: Move): string => `${change > 0 ? '+' : ''}${percent(change)} on ${dateOf(day)}`;
  const { check, series, move } = found;
  const date = dateOf(move.day);
  if (check === 'spike') {
    const message = `${moveText(move)} is undone by ${moveText(found.reversal)}.`;
    return { check, series: [series], message, exclusion: { series, date, until: dateOf(found.lastBadDay) } };
  }
  const exclusion = { series, date, returnOnly: true };
  if (check !== 'split') {
    const cause = check === 'jump' ? 'may be a split, a spin-off or a change of unit' : 'is too large to take on trust';
    return { check, series: [series], message: `${moveText(move)} ${cause}.`, exclusion };
  }
  const split = `a ${move.change < 0 ? `${found.ratio}-for-1` : `1-for-${found.ratio}`} split`;
  const message = `${moveText(move)} is the size of ${split}${Math.log10(found.ratio) % 1 === 0 ? ', or of a change of unit' : ''}.`;
  return { check, series: [series], message, exclusion, ...(found.factor && { factor: found.factor }) };
}

function stretchFinding({ series, moves, first, last }: BadStretch, dateOf: DateText): Finding {
  const [date, until] = [first, last].map(dateOf);
  return {
    check: moves.some(({ check }) => check === 'spike') ? 'spike' : moves[0].check,
    series: [series],
    message: `${moves.length} sudden moves from ${date} to ${until} make that whole stretch suspect. The first: ${moveFinding(moves[0], dateOf).message}`,
    exclusion: { series, date, until },
  };
}

function zeroFinding(series: string, dates: string[], isLast: boolean): Finding {
  const last = dates.slice(-1);
  const message = isLast
    ? `It ends with a price of 0 on ${last[0]}, which is taken as missing: most such funds were merged. If it was wiped out, call it a total loss.`
    : `A price of 0 is taken as missing, on ${listed(dates, 3)}.`;
  return { check: 'zero', series: [series], message, exclusion: null, ...(isLast && { dates: last }) };
}

function findingOf(found: Suspicion, dateOf: DateText): Finding {
  switch (found.check) {
    case 'zero':
      return zeroFinding(found.series, found.days.map(dateOf), found.isLast);
    case 'survivorship': {
      const message =
        `${found.endedCount === 0 ? 'None' : `Only ${found.endedCount}`} of the ${found.seriesCount} series ends early. If these are funds or shares, ` +
        'those that closed or failed are probably missing, and results will look better than they were.';
      return { check: 'survivorship', series: [], message, exclusion: null };
    }
    case 'dividends': {
      const message =
        'These look like quoted prices, which leave out dividends. Unless the income accumulates in the price, returns are ' +
        'understated, which flatters any strategy that moves into cash.';
      return { check: 'dividends', series: found.series, message, exclusion: null };
    }
    case 'duplicate': {
      const message = `It has the same returns as ${quoted(found.twin)}, so a portfolio would hold one asset twice.`;
      return { check: 'duplicate', series: [found.series], message, exclusion: { series: found.series } };
    }
    case 'stale': {
      const [date, until] = [found.first, found.last].map(dateOf);
      const message = `No change on ${found.length} dates running, from ${date} to ${until}, which understates risk.${andOthers(found.count, 'such run')}`;
      return { check: 'stale', series: [found.series], message, exclusion: { series: found.series, date, until } };
    }
    case 'gap': {
      const message = `No values between ${dateOf(found.before)} and ${dateOf(found.after)}.${andOthers(found.count, 'gap')}`;
      return { check: 'gap', series: found.series === null ? [] : [found.series], message, exclusion: null };
    }
    case 'spike':
    case 'split':
    case 'jump':
    case 'grave':
    case 'stretch': {
      const moves = movesOf(found);
      return {
        ...(found.check === 'stretch' ? stretchFinding(found, dateOf) : moveFinding(found, dateOf)),
        isGrave: moves.some(({ change }) => isGrave(change)),
        dates: moves.map(({ day }) => dateOf(day)),
      };
    }
  }
}

/** Everything suspect in a table, in words, with grave moves first. */
export function findingsOf(table: Table): Finding[] {
  return checkData(table)
    .map((found) => findingOf(found, (day) => isoDate(day, table.frequency)))
    .sort(
      (a, b) =>
        Number(b.isGrave ?? false) - Number(a.isGrave ?? false) || ORDER.indexOf(a.check) - ORDER.indexOf(b.check),
    );
}
