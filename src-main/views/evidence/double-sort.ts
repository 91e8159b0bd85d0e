import { usesLaterData } from '../../contract/study/references';
import { sortTwice } from '../../core/evidence/double-sort';
import { range } from '../../core/stats/range';
import { describeSignal } from '../../display/describe/signal';
import { percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { ownerOf } from './owner';

export const doubleSortView: AnalysisView = (subject) => {
  const { sortName, first, second, returns, meanCounts, down, across, medianDown, medianAcross } = sortTwice(subject);
  const labels = range(1, returns.length).map((group) =>
    group === 1 ? 'Lowest' : group === returns.length ? 'Highest' : String(group),
  );
  const warning = usesLaterData(second) ? ' (looks ahead)' : '';
  const axes = `Down: ${describeSignal(first)}. Across: ${describeSignal(second)}`;
  return {
    answer: `With the second signal held fixed, the highest group of ${ownerOf(subject, sortName)} typically earns ${percent(medianDown)} a year more than the lowest; the other way round, ${percent(medianAcross)}.`,
    exhibits: [
      {
        ...table(
          ['grid', `Mean return over cash${warning}`, `A year, before costs, ${subject.period}. ${axes}`],
          [...labels, 'Spread'],
          [
            ...returns.map((own, place) => row(labels[place], [...own, across[place]], 'percent')),
            row('Spread', [...down, NaN], 'percent'),
          ],
          'Each cell counts only the months in which it holds something, and a spread those in which both ends do.',
        ),
        shading: { centre: 0, reach: Math.max(...returns.flat().filter(Number.isFinite).map(Math.abs)) },
      },
      table(
        ['counts', 'Mean number of assets', axes],
        labels,

        meanCounts.map((counts, place) => row(labels[place], counts)),
      ),
    ],
  };
};
