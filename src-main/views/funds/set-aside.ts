import { monthOfDay } from '../../contract/basics/calendar';
import { isoDate } from '../../contract/data/dataset';
import type { NoteExhibit, Repairable } from '../../contract/exhibits/exhibit';
import type { Study } from '../../contract/strategies/study';
import { graveMoves, type GraveMove } from '../../core/series/grave-moves';
import { monthlySource } from '../../core/series/imported-series';
import { isDoubtfulIn, type Fund, type Span } from '../../core/funds/fund';
import { percent } from '../../display/format';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { advised, notes, translated } from '../building/exhibits';

const NAMES_SHOWN = 6;

function movesIn({ series: { dataset, column } }: Fund, { last, count }: Span): GraveMove[] {
  return graveMoves(...monthlySource(dataset, column)).filter(
    ({ day }) => monthOfDay(day) > last - count && monthOfDay(day) <= last,
  );
}

/** The funds that go unranked in some period within `span`, the latest fault first. Its buttons reach those in the library. */
export function setAsideNotes({ data }: Study, funds: readonly Fund[], span: Span): NoteExhibit[] {
  const doubtful = [
    ...new Map(funds.filter((fund) => isDoubtfulIn(fund, span)).map((fund) => [fund.series.column, fund])).values(),
  ]
    .map((fund) => ({ fund, moves: movesIn(fund, span) }))
    .sort((a, b) => b.moves[b.moves.length - 1].day - a.moves[a.moves.length - 1].day);
  if (doubtful.length === 0) return [];
  const named = doubtful.map(({ fund, moves: [{ day, move }] }) =>
    say('aside.move', {
      name: reader().quoted(fund.name),
      move: `${move > 0 ? '+' : ''}${percent(move, 0)}`,
      date: dayLabel(day),
    }),
  );
  const repairable = doubtful.flatMap(({ fund: { series }, moves }): Repairable[] => {
    const { library, version } = data[series.datasetKey];
    const dates = moves.map(({ day }) => isoDate(day, monthlySource(series.dataset, series.column)[0].frequency));
    return library === undefined || version !== undefined
      ? []
      : [{ dataset: library, series: series.column.name, dates }];
  });
  const banner = notes('set-aside', say('aside.title', { count: doubtful.length }), 'warning', [
    say('aside.sentence', { names: reader().list(named, NAMES_SHOWN) }),
  ]);
  const all =
    named.length > NAMES_SHOWN
      ? notes('set-aside-names', say('aside.all'), 'small-print', [`${named.join('; ')}.`])
      : [];
  return translated([
    ...advised(banner, ['Repair those prices, exclude the series, or confirm that the moves are real.']).map(
      (note) => ({ ...note, repairable }),
    ),
    ...all,
  ]);
}
