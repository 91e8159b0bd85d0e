import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ViewOf } from '../../contract/exhibits/view';
import type { UniverseComparison } from '../../contract/funds/universe';
import { groupName, joinComparison } from '../../compose/funds/universe-study';
import { StudyRun } from '../../core/study/study-run';
import { yearsTo } from '../../core/funds/fund';
import { groupedBy } from '../../core/funds/grouping';
import { loadUniverses } from '../../core/funds/peer-group';
import { rankUniverses, type RankedUniverses } from '../../core/funds/ranked-universes';
import { notes } from '../../views/building/exhibits';
import { withDataNotes } from '../../views/data/data-notes';
import { fundsOutput, ranksSummary, type FundsOutput } from '../../views/funds/funds-output';
import { cashFootnote } from '../../views/funds/peer-words';
import { setAsideNotes } from '../../views/funds/set-aside';
import { universeExhibits } from '../../views/funds/universe-exhibits';
import { everySeries, figuresCurrency, universeWarnings } from '../../views/funds/universe-notes';
import { dataOf, loadIn, type ViewContext } from '../workspace/view-context';

export function rankedIn(comparison: UniverseComparison, context: ViewContext): RankedUniverses {
  const joined = joinComparison(comparison);
  return rankUniverses(comparison, loadUniverses(joined, dataOf(joined.study, context), comparison.needsCash));
}

/** The columns that were used, by the study's name for their dataset. Null stands for all. */
export function columnsUsed(universes: RankedUniverses, context: ViewContext): Map<string, Set<string> | null> {
  const { study, cash } = universes;
  const all = [...everySeries(universes).map(({ series }) => series), ...(cash.kind === 'one' ? [cash.series] : [])];
  const byKey = Map.groupBy(all, ({ datasetKey }) => datasetKey);
  if (study.rates && !byKey.has(study.rates.dataset)) byKey.set(study.rates.dataset, []);
  return new Map(
    Array.from(byKey, ([key, used]) => {
      const columns = new Set(used.map(({ name }) => name));
      return [key, columns.size === loadIn(context, study.data[key]).dataset.table.columns.length ? null : columns];
    }),
  );
}

export function universeView({ board, part }: ViewOf<'universes'>, context: ViewContext): Exhibit[] {
  const universes = rankedIn(board, context);
  const exhibits = universeExhibits(
    universes,
    part,
    (study) => new StudyRun(study, dataOf(study, context)),
    context.progress,
  );
  const sources = Array.from(columnsUsed(universes, context), ([key, columns]) => ({
    ...loadIn(context, universes.study.data[key]),
    columns,
  }));
  return withDataNotes(exhibits, sources);
}

/** The first universe's funds, split by the comparison's fact if it names one, and ranked over each period. */
export function rankedFunds(
  comparison: UniverseComparison,
  context: ViewContext,
): { output: FundsOutput; summary: Exhibit[] } {
  const universes = rankedIn({ ...comparison, years: 1, needsCash: true }, context);
  const {
    groups: [whole],
    span,
  } = universes;
  const { groupBy } = comparison;
  const groups =
    groupBy === undefined
      ? [whole]
      : groupedBy(whole, groupBy).map((group) => ({ ...group, name: groupName(groupBy, group.value) }));
  const reach = yearsTo(span.last, 10);
  const warnings = [
    ...setAsideNotes(universes.study, whole.funds, reach),
    ...universeWarnings({ ...universes, span: reach }, reach.last, false).filter(
      ({ id }) => groupBy === undefined || id !== 'sections',
    ),
  ];
  if (universes.cash.kind === 'none')
    warnings.push(...notes('cash', 'No cash rate', 'warning', [cashFootnote(whole, span)]));
  const output = {
    ...fundsOutput(groups, span.last),
    currency: figuresCurrency(universes),
    warnings: warnings.flatMap(({ paragraphs }) => paragraphs),
  };
  return { output, summary: [...warnings, ...groups.map((group) => ranksSummary(group, span.last))] };
}
