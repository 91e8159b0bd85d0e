import { monthLabel, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { fewestAssets } from '../../../contract/study/needs';
import type { MinimumVarianceStrategy } from '../../../contract/study/selection';
import { memoised } from '../../caching';
import { dot, shrunkCovariance } from '../../stats/covariance';
import { cappedWeights, singleFactorWeights } from '../../stats/least-variance';
import { isPresent, orZero } from '../../stats/missing';
import { NO_SPREAD, mean, sumOfSquares } from '../../stats/moments';
import type { SelectionInputs } from './facts';
import { spread, type Rule } from './rule';
import { windowsOf, type Windows } from './windows';

const SMALLEST_OWN_SHARE_OF_RISK = 1e-8;

/** Returns less their mean, with a missing one taken as the mean; null with too few. */
function deviationsOf(all: Float64Array, rows: [number, number], { isEnough }: Windows): Float64Array | null {
  const returns = all.subarray(...rows);
  let [total, count] = [0, 0];
  for (let row = 0; row < returns.length; row++) {
    total += orZero(returns[row]);
    count += Number(isPresent(returns[row]));
  }
  if (!isEnough(count, all, rows)) return null;
  const deviations = new Float64Array(returns.length);
  for (let row = 0; row < returns.length; row++) deviations[row] = orZero(returns[row] - total / count);
  return deviations;
}

function bySingleFactor(columns: Float64Array[], market: Float64Array, names: string[], month: Month): number[] {
  const marketSquares = sumOfSquares(market);
  const betas = columns.map((column) => dot(column, market) / marketSquares);
  const ownSquares = columns.map((column, place) => sumOfSquares(column) - betas[place] ** 2 * marketSquares);
  const explained = ownSquares.findIndex(
    (squares, place) => !(squares > SMALLEST_OWN_SHARE_OF_RISK * sumOfSquares(columns[place])),
  );
  if (explained < 0) return singleFactorWeights(betas, ownSquares, marketSquares);
  throw new InputError(
    `The covariance is singular at the end of ${monthLabel(month)}: ${quoted(names[explained])} has no risk apart from the market's, or the market has none.`,
    'Exclude that asset, choose another market, or lengthen the window.',
  );
}

export function minimumVarianceRule(
  { panel, context, remarks }: SelectionInputs,
  strategy: MinimumVarianceStrategy,
): Rule {
  const { model } = strategy;
  const windows = windowsOf(panel, strategy);
  const returnsOf = memoised(windows.returnsOf);
  const market =
    model.type === 'single-factor' && model.market !== undefined ? windows.aligned(context.series(model.market)) : null;
  const cap = (model.type === 'shrunk' && model.maxWeight) || 1;
  const fewest = fewestAssets(strategy);
  const flat = new Set<number>();
  return (candidates, month) => {
    const rows = windows.rowsAt(month);
    const usable = candidates.flatMap((asset) => {
      const column = deviationsOf(returnsOf(asset), rows, windows);
      const isFlat = column && sumOfSquares(column) < NO_SPREAD ** 2;
      if (isFlat && !flat.has(asset)) remarks.push({ type: 'flat-asset', name: panel.assets[asset].name });
      if (isFlat) flat.add(asset);
      return column && !isFlat ? { asset, column } : [];
    });
    if (usable.length < fewest) return null;
    const [assets, columns] = [usable.map(({ asset }) => asset), usable.map(({ column }) => column)];
    if (model.type === 'single-factor') {
      const factor = market
        ? deviationsOf(market, rows, windows)
        : columns[0].map((_, row) => mean(columns.map((column) => column[row])));
      const names = assets.map((asset) => panel.assets[asset].name);
      return factor && spread(panel.assets.length, assets, bySingleFactor(columns, factor, names, month));
    }
    const weights = cappedWeights(shrunkCovariance(columns), cap);
    if (weights) return spread(panel.assets.length, assets, weights);
    throw new InputError(
      `The search for the least variance did not converge at the end of ${monthLabel(month)}.`,
      'Lengthen the window, or exclude assets that are near copies of others.',
    );
  };
}
