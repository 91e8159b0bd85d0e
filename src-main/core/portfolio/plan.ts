import type { Month } from '../../contract/calendar';
import { InputError } from '../../contract/errors';
import type { PortfolioStrategy } from '../../contract/portfolio';
import { counted, quoted } from '../../contract/wording';
import { failureNotes } from '../risk/fitting';
import { range, valueAt, type MonthlySeries } from '../series/monthly';
import type { StudyContext } from '../study/context';
import type { Plan } from './books';
import type { Selection } from './facts';
import { minimumVarianceRule } from './minimum-variance';
import { normalized } from './normalize';
import { isTrading } from './panel';
import type { Rule } from './rule';
import { sieveOf } from './screens';
import { equalWeightRule, signedRule } from './simple-rules';
import { sortRule } from './sort';

export interface PortfolioPlan extends Plan {
  /** The months spent in cash for want of assets. */
  idle: Month[];
  needs: string;
  notes: string[];
}

function ruleOf(selection: Selection, strategy: PortfolioStrategy): Rule {
  switch (strategy.type) {
    case 'sort':
      return sortRule(selection, strategy);
    case 'signed':
      return signedRule(selection, strategy);
    case 'equal-weight':
      return equalWeightRule(selection);
    case 'minimum-variance':
      return minimumVarianceRule(selection, strategy);
  }
}

function selectionFor(
  { universe, normalize }: PortfolioStrategy,
  context: StudyContext,
): Selection & { leverage?: MonthlySeries[] } {
  const [real, origin] = [context.panel(universe), { universe, normalize }];
  if (!normalize) return { panel: real, origin, context, notes: new Set() };
  const { panel, leverage, failures } = context.keep('normalized', origin, () => normalized(real, normalize, context));
  return { panel, leverage, origin, context, notes: new Set(failureNotes(failures)) };
}

/** The real positions that a strategy wants in each month, decided at the end of the month before. */
export function planPortfolio(strategy: PortfolioStrategy, context: StudyContext): PortfolioPlan {
  const selection = selectionFor(strategy, context);
  const { panel, leverage } = selection;
  const sieves = (strategy.screens ?? []).map((screen) => sieveOf(selection, screen));
  const { choose, needs } = ruleOf(selection, strategy);
  const everyAsset = [...panel.assets.keys()];
  const chosen = range(panel.first, panel.last).map((month) => {
    const trading = everyAsset.filter((asset) => isTrading(panel, asset, month));
    const weights = choose(
      sieves.reduce((assets, sieve) => sieve(assets, month), trading),
      month,
    );
    return leverage && weights
      ? weights.map((weight, asset) => weight && weight * valueAt(leverage[asset], month + 1))
      : weights;
  });

  const skipped = chosen.findIndex((weights) => weights !== null);
  if (skipped < 0 || skipped === chosen.length - 1) {
    throw new InputError(
      `There are too few assets, or the history is too short. It needs ${needs}; ${quoted(strategy.universe)} has ` +
        `${counted(panel.assets.length, 'asset')} and ${counted(chosen.length, 'month')}${sieves.length > 0 ? ', before its screens' : ''}.`,
      'Use fewer groups, a shorter window or fewer screens, or a larger universe.',
    );
  }
  const start = panel.first + skipped + 1;
  const targets = chosen.slice(skipped);
  return {
    start,
    targets: targets.map((weights) => weights ?? new Float64Array(everyAsset.length)),
    idle: targets.flatMap((weights, index) => (weights ? [] : start + index)),
    needs,
    notes: [...selection.notes],
  };
}
