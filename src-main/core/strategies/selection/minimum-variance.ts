import { monthLabel, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { fewestAssets } from '../../../compose/strategies/needs';
import type { MinimumVarianceStrategy } from '../../../contract/strategies/selection';
import { spanOf } from '../../../contract/strategies/signal';
import { memoised } from '../../caching';
import { dot } from '../../stats/basics/covariance';
import { cappedWeightsFrom, singleFactorWeights } from '../../stats/weights/least-variance';
import { NO_SPREAD, mean, sumOfSquares } from '../../stats/basics/moments';
import { ReturnWindow } from '../../stats/basics/return-window';
import { shrunkCovariances } from '../../stats/weights/shrunk-covariance';
import type { SelectionInputs } from './facts';
import { spread, type Rule } from './rule';
import { SolvedMonths } from './solved-months';
import { windowsOf } from './windows';

const SMALLEST_OWN_SHARE_OF_RISK = 1e-8;

interface Answer {
  weights: Float64Array | null;
  /** Those left out because their price did not move. */
  flatAssets: number[];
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
  const market =
    model.type === 'single-factor' && model.market !== undefined ? windows.aligned(context.series(model.market)) : null;
  // The market takes the place after the last asset.
  const size = panel.assets.length;
  const returnsOf = memoised((asset: number) => (market && asset === size ? market : windows.returnsOf(asset)));
  const window = new ReturnWindow(returnsOf, size + 1, Math.min(spanOf(strategy).count, windows.rowsAt(panel.last)[1]));
  const loadsEnough = (asset: number): boolean => windows.isEnough(window.load(asset), returnsOf(asset), window.rows);
  const covarianceOf = shrunkCovariances(window);
  const cap = (model.type === 'shrunk' && model.maxWeight) || 1;
  const fewest = fewestAssets(strategy);
  const flat = new Set<number>();
  let held: Float64Array = new Float64Array(size);

  function weightsOf(assets: number[], month: Month): Float64Array | null {
    if (assets.length < fewest) return null;
    if (model.type === 'single-factor') {
      if (market && !loadsEnough(size)) return null;
      const columns = assets.map((asset) => window.deviationsOf(asset));
      const factor = market
        ? window.deviationsOf(size)
        : columns[0].map((_, row) => mean(columns.map((column) => column[row])));
      const names = assets.map((asset) => panel.assets[asset].name);
      return spread(size, assets, bySingleFactor(columns, factor, names, month));
    }
    const guess = new Float64Array(assets.map((asset) => held[asset]));
    const weights = cappedWeightsFrom(guess, covarianceOf(assets), cap);
    if (weights) return spread(size, assets, weights);
    throw new InputError(
      `The search for the least variance did not converge at the end of ${monthLabel(month)}.`,
      'Lengthen the window, or exclude assets that are near copies of others.',
    );
  }

  function solve(candidates: readonly number[], month: Month): Answer {
    const loaded = candidates.filter(loadsEnough);
    const isFlat = (asset: number): boolean => window.squares[asset] < NO_SPREAD ** 2;
    return {
      flatAssets: loaded.filter(isFlat),
      weights: weightsOf(
        loaded.filter((asset) => !isFlat(asset)),
        month,
      ),
    };
  }

  // A market of the user's choice may be repaired too, and is none of the candidates.
  const solved = market
    ? null
    : context.keepAcrossRepairs('least variance', strategy, () => new SolvedMonths<Answer>());

  return (candidates, month) => {
    const rows = (window.rows = windows.rowsAt(month));
    const anew = (): Answer => solve(candidates, month);
    const { flatAssets, weights } =
      solved?.answer(month, { candidates, rows, assetCount: size, returnsOf }, anew) ?? anew();
    for (const asset of flatAssets) {
      if (!flat.has(asset)) remarks.push({ type: 'flat-asset', name: panel.assets[asset].name });
      flat.add(asset);
    }
    held = weights ?? held;
    return weights;
  };
}
