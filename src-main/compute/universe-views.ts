import type { Exhibit } from '../contract/exhibits/exhibit';
import type { ViewOf } from '../contract/exhibits/view';
import { splitReference } from '../contract/study/study';
import { peerGroup } from '../core/universes/peer-group';
import { rankUniverses } from '../core/universes/ranked-universes';
import { withDataNotes } from '../views/data/data-notes';
import { universeExhibits } from '../views/universes/universe-exhibits';
import { dataOf, loadIn, type ViewContext } from './view-context';

export function universeView({ board, part }: ViewOf<'universes'>, context: ViewContext): Exhibit[] {
  const sharedData = dataOf(board, context);
  const groups = board.universes.map((universe, place) =>
    peerGroup(universe, place, dataOf(universe, context), board, sharedData),
  );
  const exhibits = universeExhibits(rankUniverses(board, groups), part, sharedData.series, context.progress);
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
