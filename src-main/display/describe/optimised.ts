import { listed } from '../../contract/basics/wording';
import {
  DEFAULT_OPTIMISED,
  usesOwnViews,
  type Objective,
  type OptimisedStrategy,
} from '../../contract/strategies/optimised';
import type { Study } from '../../contract/strategies/study';
import { formatBrief } from '../format';
import { counted } from '../languages/reader';
import { referenceLabel } from './reference';

export const OBJECTIVE_LABELS: Record<Objective, string> = {
  'least-variance': 'The least volatility',
  'max-return': 'The most return for a volatility',
  'max-sharpe': 'The highest Sharpe ratio',
  'equal-risk': 'Equal risk from each',
  'least-cvar': 'The least loss in bad months',
};

const percent = (value: number): string => formatBrief(value, 'percent');

function describeObjective({ objective, volatility = 0, level = DEFAULT_OPTIMISED.level }: OptimisedStrategy): string {
  return {
    'least-variance': 'with the least volatility',
    'equal-risk': 'in which each adds the same risk',
    'max-sharpe': 'with the highest Sharpe ratio',
    'max-return': `with the highest return at a volatility of at most ${percent(volatility)}`,
    'least-cvar': `with the least loss in the worst ${percent(level)} of months`,
  }[objective];
}

function describeRange(name: string, min: number | undefined, max: number | undefined): string[] {
  if (!min) return max === undefined ? [] : [`at most ${percent(max)} in ${name}`];
  return [`${max === undefined ? `at least ${percent(min)}` : `${percent(min)} to ${percent(max)}`} in ${name}`];
}

export function describeOptimised(strategy: OptimisedStrategy, study: Study): string[] {
  const { of, months = DEFAULT_OPTIMISED.months, minWeight, maxWeight, groups = [] } = strategy;
  const parts = of.map((reference) => referenceLabel(reference, study));
  const limits = [
    ...describeRange('each', minWeight, maxWeight),
    ...groups.flatMap(({ name, min, max }) => describeRange(name, min, max)),
  ];
  return [
    `Holds ${listed(parts, 20)} in the mix ${describeObjective(strategy)}, judged by the last ${counted(months, 'month')}.`,
    limits.length > 0 ? `It keeps ${listed(limits, 20)}.` : '',
    usesOwnViews(strategy) ? "The expected returns are today's views, so its backtest looks ahead." : '',
  ];
}
