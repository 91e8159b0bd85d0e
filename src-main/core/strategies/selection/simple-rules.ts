import type { SignedStrategy } from '../../../contract/strategies/selection';
import { excessReturns } from '../../series/cash';
import { mean } from '../../stats/basics/moments';
import type { SelectionInputs } from './facts';
import { trailingReturn } from './price-signals';
import { spread, type Rule } from './rule';
import { measured, ofEachAsset } from './signals';

export function equalWeightRule({ panel }: SelectionInputs): Rule {
  return (assets) => {
    const weights = assets.map(() => 1 / assets.length);
    return assets.length > 0 ? spread(panel.assets.length, assets, weights) : null;
  };
}

/** du Plessis and Hallerbach, section 2.1. Against the mean, each bet is hedged with the equal-weighted universe. */
export function signedRule({ panel, context }: SelectionInputs, { months, against }: SignedStrategy): Rule {
  const excess = panel.assets.map((asset) => excessReturns(asset, context.cash));
  const trend = ofEachAsset((asset, month) => trailingReturn(excess[asset], month, months));
  const fewest = against === 'mean' ? 2 : 1;
  return (candidates, month) => {
    const { assets, values } = measured([trend], candidates, month);
    if (assets.length < fewest) return null;
    const hurdle = against === 'mean' ? mean(values[0]) : 0;
    const signs = values[0].map((value) => Math.sign(value - hurdle));
    const hedge = against === 'mean' ? mean(signs) : 0;
    return spread(
      panel.assets.length,
      assets,
      signs.map((sign) => (sign - hedge) / assets.length),
    );
  };
}
