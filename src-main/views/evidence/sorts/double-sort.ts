import { usesLaterData } from '../../../contract/strategies/settings';
import { sortTwice } from '../../../core/evidence/sorts/double-sort';
import { range } from '../../../core/stats/basics/range';
import { describeSignal } from '../../../display/describe/signal';
import { percent } from '../../../display/format';
import { row, table } from '../../building/exhibits';
import { alphaPairsTable } from '../groundwork/alpha';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';

const QUADRANTS = ['Both low', 'First high', 'Second high', 'Both high'];

export const doubleSortView: AnalysisView = (examined) => {
  const found = sortTwice(examined);
  const { first, second, third, returns, meanCounts, cells, down, across, medianDown, medianAcross } = found;
  const labels = range(1, returns.length).map((group) =>
    group === 1 ? 'Lowest' : group === returns.length ? 'Highest' : String(group),
  );
  const columns = third ? QUADRANTS : labels;
  const warning = usesLaterData({ second, third }) ? ' (looks ahead)' : '';
  const seconds = third
    ? `above or below the mean, first of ${describeSignal(second)}, and second of ${describeSignal(third)}`
    : describeSignal(second);
  const axes = `Down: ${describeSignal(first)}. Across: ${seconds}`;
  // As in a spreadsheet: a letter for the column, and a number for the row.
  const codes = labels.flatMap((_, place) => columns.map((__, column) => `${'ABCD'[column]}${place + 1}`));
  const names = labels.flatMap((label) => columns.map((column) => `${label}, ${column.toLowerCase()}`));
  return {
    answer: `With the second signal held fixed, the highest group of ${ownerOf(examined, found.sortName)} typically earns ${percent(medianDown)} a year more than the lowest; the other way round, ${percent(medianAcross)}.`,
    figures: [
      ['Median spread by the first signal', medianDown, 'percent'],
      [`Median spread by the second${warning}`, medianAcross, 'percent'],
      ...down.map((spread, place): KeyFigure => [`Spread by the first, in column ${place + 1}`, spread, 'percent']),
      ...across.map((spread, place): KeyFigure => [`Spread by the second, in row ${place + 1}`, spread, 'percent']),
    ],
    exhibits: [
      {
        ...table(
          ['grid', `Mean return over cash${warning}`, `A year, before costs, ${examined.period}. ${axes}`],
          [...columns, 'Spread'],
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
        columns,
        meanCounts.map((counts, place) => row(labels[place], counts)),
      ),
      table(
        ['cells', `Every cell${warning}`, `A year, before costs, with alpha against ${found.marketName}. ${axes}`],
        [['Compound return', 'percent'], ['Volatility', 'percent'], ['Alpha', 'percent'], 't', ['Months', 'count']],
        cells
          .flat()
          .map(({ compoundReturn, volatility, alpha, t, monthCount }, place) =>
            row(`${codes[place]}: ${names[place]}`, [compoundReturn, volatility, alpha, t, monthCount]),
          ),
        'A cell is named by its row and then its column. Cells that are sometimes empty cover different months.',
      ),
      ...alphaPairsTable(
        ['cell-pairs', `Alphas, cell against cell${warning}`],
        codes,
        cells.flat(),
        'The letter is the column of the grid, and the number its row.',
      ),
    ],
  };
};
