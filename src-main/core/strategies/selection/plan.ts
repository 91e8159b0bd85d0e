import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { counted, quoted } from '../../../contract/basics/wording';
import { describeNeeds } from '../../../compose/strategies/needs';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import type { StudyContext } from '../../series/context';
import { valueAt, type MonthlySeries } from '../../series/monthly';

import { distinctRemarks, ifAnyMonth, type Remark } from '../../series/remarks';
import { range } from '../../stats/basics/range';
import type { Plan } from '../accounting/books';
import type { SelectionInputs } from './facts';
import { minimumVarianceRule } from './minimum-variance';
import { normalized } from './normalize';
import type { Rule } from './rule';
import { filterFor } from './screens';
import { equalWeightRule, signedRule } from './simple-rules';
import { sortRule } from './sort';

export interface SelectionPlan extends Omit<Plan, 'isDue'> {
  /** The months spent in cash because there were too few assets. */
  idle: Month[];
  remarks: Remark[];
}

function ruleOf(selection: SelectionInputs, strategy: SelectionStrategy): Rule {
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
  { universe, normalize }: SelectionStrategy,
  context: StudyContext,
): SelectionInputs & { leverage?: MonthlySeries[] } {
  const [real, origin] = [context.panel(universe), { universe, normalize }];
  if (!normalize) return { panel: real, origin, context, remarks: [] };
  const { panel, leverage, failures } = context.keep('normalized', origin, () => normalized(real, normalize, context));
  return { panel, leverage, origin, context, remarks: ifAnyMonth({ type: 'failed-fits', months: failures }) };
}

/** The real positions that a strategy wants in each month, decided at the end of the month before. */
export function planSelection(strategy: SelectionStrategy, context: StudyContext): SelectionPlan {
  const selection = selectionFor(strategy, context);
  const { panel, leverage } = selection;
  const filters = (strategy.screens ?? []).map((screen) => filterFor(selection, screen));
  const choose = ruleOf(selection, strategy);

  const chosen = range(panel.first, panel.last).map((month) => {
    const candidates = filters.reduce((assets, filter) => filter(assets, month), panel.tradingIn(month));
    const weights = choose(candidates, month);
    return leverage && weights
      ? weights.map((weight, asset) => weight && weight * valueAt(leverage[asset], month + 1))
      : weights;
  });

  const skipped = chosen.findIndex((weights) => weights !== null);
  if (skipped < 0 || skipped === chosen.length - 1) {
    throw new InputError(
      `There are too few assets, or the history is too short. It needs ${describeNeeds(strategy)}; ${quoted(strategy.universe)} has ` +
        `${counted(panel.assets.length, 'asset')} and ${counted(chosen.length, 'month')}${filters.length > 0 ? ', before its screens' : ''}.`,
      'Use fewer groups, a shorter window or fewer screens, or a larger universe.',
    );
  }
  const start = panel.first + skipped + 1;
  const targets = chosen.slice(skipped);
  return {
    start,
    targets: targets.map((weights) => weights ?? new Float64Array(panel.assets.length)),
    idle: targets.flatMap((weights, index) => (weights ? [] : start + index)),
    remarks: distinctRemarks(selection.remarks),
  };
}
