import type { Progress } from '../../contract/basics/progress';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, NoteExhibit } from '../../contract/exhibits/exhibit';
import type { BoardPart } from '../../contract/study/universe';
import { NO_CASH } from '../../core/series/cash';
import type { ReturnSeries } from '../../core/series/return-series';
import { notes } from '../building/exhibits';
import { appliedExhibits } from './applied';
import { closeUpExhibits } from './close-up';
import { lifeOf, type Field, type RankedGroup } from './field';
import { fundTable } from './fund-table';
import { overviewExhibits } from './overview';

function currencyWarnings({ board, groups }: Field): NoteExhibit[] {
  const funds = groups.flatMap((group) => group.funds);
  const currencies = [...new Set(funds.flatMap(({ currency }) => currency ?? []))].sort();
  const unknown = funds.filter(({ currency }) => !currency).length;
  return notes('currencies', 'Mixed currencies', 'warning', [
    !board.currency && currencies.length > 1
      ? `These returns are in ${listed(currencies)}, and are not converted. Choose a reporting currency to compare like with like.`
      : '',
    unknown > 0 && (board.currency || currencies.length > 0)
      ? `No currency is given for ${counted(unknown, 'fund')}, whose returns are taken as they are.`
      : '',
  ]);
}

function groupNote({ name, funds, ranked, yardstick, cash, notes: own }: RankedGroup, last: number): string {
  const isRanked = new Set(ranked.map((fund) => fund.name));
  const others = funds.filter((fund) => !isRanked.has(fund.name));
  const closed = others.filter((fund) => (lifeOf(fund)?.[1] ?? last) < last).length;
  return [
    `${name}: Alpha, beta and capture are against ${yardstick.name}.`,
    cash === NO_CASH ? 'No cash rate is set, so Sharpe ratios are over zero.' : '',
    others.length > 0
      ? `Listed but not ranked, for want of the whole period: ${listed(
          others.map((fund) => quoted(fund.name)),
          4,
        )}.`
      : '',
    closed > 0 ? `${closed} of these ended early, so the ranked funds are survivors.` : '',
    ...own,
  ]
    .filter(Boolean)
    .join(' ');
}

export function boardExhibits(
  field: Field,
  part: BoardPart,
  seriesOf: (reference: string) => ReturnSeries,
  progress: Progress,
): Exhibit[] {
  const { board, groups, months, period } = field;
  const parts: Record<BoardPart, () => Exhibit[]> = {
    overview: () => overviewExhibits(field),
    table: () => [fundTable(field)],
    funds: () => closeUpExhibits(field, seriesOf),
    strategies: () => appliedExhibits(field, progress),
  };
  const counts = groups.map(({ name, ranked, funds }) => `${ranked.length} of ${funds.length} in ${name}`);
  return [
    ...currencyWarnings(field),
    ...notes('period', `Common period: ${period}`, 'plain', [
      `${counted(months.length, 'month')}${board.currency ? `, in ${board.currency}` : ''}. Funds that have all of it: ${counts.join('; ')}.`,
    ]),
    ...parts[part](),
    ...notes('universes', 'The universes', 'small-print', [
      board.from && board.to
        ? ''
        : "Unless it is set, the period runs from the first month of each universe's middle fund to the last.",
      board.currency
        ? `Returns are converted to ${board.currency} without hedging. Cash rates are taken to be in ${board.currency} already.`
        : '',
      ...groups.map((group) => groupNote(group, months[months.length - 1])),
    ]),
  ];
}
