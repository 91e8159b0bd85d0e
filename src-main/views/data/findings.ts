import type { Day } from '../../contract/basics/calendar';
import { counted, quoted } from '../../contract/basics/wording';
import { isoDate, type Table } from '../../contract/data/dataset';
import type { CheckName } from '../../contract/data/findings';
import { checkData } from '../../core/checks/check-data';
import type { Move, SuddenMove, Suspicion } from '../../core/checks/suspicion';
import { percent } from '../../display/format';
import type { Finding } from '../../contract/data/findings';

const ORDER: CheckName[] = ['survivorship', 'dividends', 'spike', 'jump', 'split', 'duplicate', 'stale', 'gap'];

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
  const cause =
    check === 'jump'
      ? 'may be a split, a spin-off or a change of unit'
      : `is the size of a ${move.change < 0 ? `${found.ratio}-for-1` : `1-for-${found.ratio}`} split`;
  const message = `${moveText(move)} ${cause}.`;
  return { check, series: [series], message, exclusion: { series, date, returnOnly: true } };
}

function stretchFinding(series: string, moves: SuddenMove[], dateOf: DateText): Finding {
  const [first, last] = [moves[0], moves[moves.length - 1]];
  const [date, until] = [first.move.day, last.check === 'spike' ? last.lastBadDay : last.move.day].map(dateOf);
  return {
    check: moves.some(({ check }) => check === 'spike') ? 'spike' : first.check,
    series: [series],
    message: `${moves.length} sudden moves from ${date} to ${until} make that whole stretch suspect. The first: ${moveFinding(first, dateOf).message}`,
    exclusion: { series, date, until },
  };
}

function findingOf(found: Suspicion, dateOf: DateText): Finding {
  switch (found.check) {
    case 'stretch':
      return stretchFinding(found.series, found.moves, dateOf);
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
    default:
      return moveFinding(found, dateOf);
  }
}

/** Everything suspect in a table, in words, the gravest kinds first. */
export function findingsOf(table: Table): Finding[] {
  return checkData(table)
    .map((found) => findingOf(found, (day) => isoDate(day, table.frequency)))
    .sort((a, b) => ORDER.indexOf(a.check) - ORDER.indexOf(b.check));
}
