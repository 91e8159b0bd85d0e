import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted, suggestion } from '../../../contract/basics/wording';
import type { Screen } from '../../../contract/strategies/signal';
import { isPresent } from '../../stats/basics/missing';
import { ascendingOrder } from '../../stats/basics/ranks';
import { countInShare } from '../../stats/returns/tail-loss';
import { attributeFor, levelsFor, type SelectionInputs } from './facts';
import { measureOf, measured } from './signals';

/** The assets that pass at a month's end, in the order given. */
export type AssetFilter = (assets: readonly number[], month: Month) => readonly number[];

function each(passes: (asset: number, month: Month) => boolean): AssetFilter {
  return (assets, month) => assets.filter((asset) => passes(asset, month));
}

function leastPrice({ panel: { columns, rowsIn }, remarks }: SelectionInputs, least: number): AssetFilter {
  const other = columns.find(({ kind }) => kind !== 'prices');
  if (other)
    throw new InputError(`A least price needs prices, and ${quoted(other.name)} holds returns.`, 'Remove that screen.');
  remarks.push({ type: 'screen-on-adjusted-prices' });
  return each((asset, month) => (columns[asset].values.subarray(...rowsIn(month)).findLast(isPresent) ?? 0) >= least);
}

function leastTradingDays({ panel: { table, rows, rowsIn } }: SelectionInputs, least: number): AssetFilter {
  if (table.frequency !== 'daily')
    throw new InputError('Counting trading days needs daily data.', 'Remove that screen.');
  return each(
    (asset, month) => rows[asset].subarray(...rowsIn(month)).filter((value) => Math.abs(value) > 0).length >= least,
  );
}

function exclusionList({ panel }: SelectionInputs, excluded: readonly string[]): AssetFilter {
  const names = panel.assets.map(({ name }) => name);
  const unknown = excluded.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(
      `The exclusion list names ${quoted(unknown)}, which is not in the universe.`,
      suggestion(unknown, names),
    );
  const barred = new Set(excluded);
  return each((asset) => !barred.has(names[asset]));
}

function bestInClass(
  selection: SelectionInputs,
  { signal, sector, share }: Extract<Screen, { type: 'best-in-class' }>,
): AssetFilter {
  const [measure, sectors] = [measureOf(selection, signal), attributeFor(selection, sector)];
  return (candidates, month) => {
    const { assets, values } = measured([measure], candidates, month);
    const bestFirst = ascendingOrder(values[0].map((value) => -value)).map((place) => assets[place]);
    const classes = Map.groupBy(bestFirst, (asset) => sectors[asset]);
    classes.delete(undefined);
    const kept = new Set(
      [...classes.values()].flatMap((peers) => peers.slice(0, peers.length - countInShare(peers.length, 1 - share))),
    );
    return assets.filter((asset) => kept.has(asset));
  };
}

function dropRiskiest(
  selection: SelectionInputs,
  { signal, share }: Extract<Screen, { type: 'drop-riskiest' }>,
): AssetFilter {
  const measure = measureOf(selection, signal);
  return (candidates, month) => {
    const { assets, values } = measured([measure], candidates, month);
    const dropped = new Set(ascendingOrder(values[0]).slice(assets.length - countInShare(assets.length, share)));
    return assets.filter((_, place) => !dropped.has(place));
  };
}

export function filterFor(selection: SelectionInputs, screen: Screen): AssetFilter {
  switch (screen.type) {
    case 'member':
    case 'min-size': {
      const levelAt = levelsFor(selection, screen.dataset);
      return each((asset, month) =>
        screen.type === 'member' ? levelAt(asset, month) > 0 : levelAt(asset, month) >= screen.size,
      );
    }
    case 'min-price':
      return leastPrice(selection, screen.price);
    case 'min-trading-days':
      return leastTradingDays(selection, screen.days);
    case 'exclude':
      return exclusionList(selection, screen.assets);
    case 'best-in-class':
      return bestInClass(selection, screen);
    case 'drop-riskiest':
      return dropRiskiest(selection, screen);
  }
}
