// From a portfolio and its design to the `optimised` strategy that finds the mix.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { DesignInStudy } from '../../../contract/portfolios/design';
import type { PortfolioSubject } from '../../../contract/portfolios/subject';
import { usesExpectedReturns, type OptimisedStrategy } from '../../../contract/strategies/optimised';
import { mixParts } from '../../strategies/mix/mix';
import { currentPositions } from '../../study/current-positions';
import type { StudyRun } from '../../study/study-run';
import { expectedOverCash } from '../expected-returns';
import { factsAbout } from '../facts';
import type { PortfolioResult } from '../holdings';
import { mixLimits, type Candidate } from './mandate-limits';

const MOST_CANDIDATES = 200;
/** A mix is never tested free of cost. */
const LEAST_COST_BPS = 10;

export interface DesignedRule {
  strategy: OptimisedStrategy;
  candidates: Candidate[];
  /** What the firm expects of each candidate, where the design goes by that. */
  expected?: Record<string, number>;
  /** The share that the mandate keeps in cash. The strategy is the rest. */
  cash: number;
  mandate: DesignInStudy['mandate'];
}

function requireDesign({ design }: PortfolioSubject): DesignInStudy {
  if (design?.fault) throw new InputError(design.fault.message, design.fault.remedy);
  if (!design || design.parts.length < 2)
    throw new InputError(
      'A mix needs at least two holdings to choose from.',
      'Add the funds that you would consider. They need no weight.',
    );
  if (design.parts.length > MOST_CANDIDATES)
    throw new InputError(`A mix can be found among at most ${MOST_CANDIDATES} holdings.`, 'Remove some of them.');
  return design;
}

export function designedRule(
  run: StudyRun,
  subject: PortfolioSubject,
  own: PortfolioResult,
  name: string,
): DesignedRule {
  const { rule, parts: of, mandate, expected: views } = requireDesign(subject);
  const [context, { weights }] = [run.context(), own.mix.allocations[own.mix.allocations.length - 1]];
  const parts = mixParts(of, context);
  const candidates = parts.map(({ name: partName, backtest }, place): Candidate => {
    if (of.indexOf(of[place]) < place)
      throw new InputError(`${quoted(partName)} is among the holdings twice.`, 'Remove one of the two.');
    const weight = Object.hasOwn(weights, of[place]) ? weights[of[place]] : 0;
    return { reference: of[place], name: partName, weight, sources: backtest.series.origin.sources() };
  });
  const facts = factsAbout(
    candidates.flatMap(({ sources }) => sources),
    subject.factTables.flatMap((key) => run.data.dataset(key).attributes ?? []),
  );
  const { groups, cash } = mandate ? mixLimits(mandate.limits, candidates, facts, run.study) : { groups: [], cash: 0 };
  const { objective, months, covariance, minWeight, maxWeight } = rule;
  if (objective === 'equal-risk' && (groups.length > 0 || minWeight || maxWeight))
    throw new InputError(
      'Equal risk has only one answer, so it cannot keep to limits.',
      'Choose another aim, or take away the mandate and the limits on weights.',
    );
  const ofPart = (place: number): number =>
    views
      ? expectedOverCash(
          currentPositions(parts[place].backtest, own.result.next.month, context).positions,
          views,
          facts,
        )
      : NaN;
  const expected = views && Object.fromEntries(of.map((reference, place) => [reference, ofPart(place)]));
  const cap = Math.min(rule.volatility ?? Infinity, mandate?.limits.riskCeiling ?? Infinity);
  if (objective === 'max-return' && cap === Infinity)
    throw new InputError('This aim needs the highest volatility that the mix may have.', 'Enter one, such as 8%.');
  const strategy: OptimisedStrategy = {
    name,
    type: 'optimised',
    of,
    objective,
    months,
    covariance,
    volatility: objective === 'max-return' ? cap / (1 - cash) : undefined,
    expected: usesExpectedReturns(objective) ? expected : undefined,
    minWeight: minWeight && Math.min(1, minWeight / (1 - cash)),
    maxWeight: maxWeight && Math.min(1, maxWeight / (1 - cash)),
    groups,
    rebalanceMonths: own.mix.rebalanceMonths ?? MONTHS_PER_YEAR,
    costBps: own.mix.costBps || LEAST_COST_BPS,
  };
  return { strategy, candidates, expected, cash, mandate };
}
