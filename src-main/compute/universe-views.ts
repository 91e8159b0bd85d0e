import type { Exhibit } from '../contract/exhibits/exhibit';
import type { ViewOf } from '../contract/exhibits/view';
import { splitReference } from '../contract/study/study';
import { fieldOf } from '../views/universes/field';
import { withDataNotes } from '../views/data/data-notes';
import { boardExhibits } from '../views/universes/board-exhibits';
import { peerGroup } from '../views/universes/peer-group';
import { dataOf, loadIn, type ViewContext } from './view-context';

export function universeExhibits({ board, part }: ViewOf<'universes'>, context: ViewContext): Exhibit[] {
  const boardData = dataOf(board, context);
  const groups = board.universes.map((universe, place) =>
    peerGroup(universe, place, dataOf(universe, context), board, boardData),
  );
  const exhibits = boardExhibits(fieldOf(board, groups), part, boardData.series, context.progress);
  const used = board.universes.flatMap(({ data, members, benchmark, riskFree }) => [
    ...members.map(({ dataset, names }) => ({
      ...loadIn(context, data[dataset]),
      columns: names ? new Set(names) : null,
    })),
    ...[benchmark, riskFree].flatMap((reference) => {
      const parts = splitReference(reference ?? '');
      return parts && !members.some(({ dataset }) => dataset === parts.dataset)
        ? { ...loadIn(context, data[parts.dataset]), columns: new Set([parts.column]) }
        : [];
    }),
  ]);
  const rates =
    board.rates && board.currency
      ? [{ ...loadIn(context, board.data[board.rates.dataset]), columns: new Set<string>() }]
      : [];
  return withDataNotes(exhibits, [...used, ...rates]);
}
