// One question about a portfolio, as a study: the portfolio as it is, beside the portfolio with a change.
import { isoMonth, MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted, unusedName } from '../../../contract/basics/wording';
import type { PortfolioSubject } from '../../../contract/portfolios/subject';
import { strategiesBeneath } from '../../../contract/strategies/linked';
import { mapReferences } from '../../../contract/strategies/settings';
import type { Strategy } from '../../../contract/strategies/strategy';
import type { Study } from '../../../contract/strategies/study';
import { heldLess } from '../../stats/returns/holding-less';
import { onMonthsInCommon } from '../../study/comparison';
import { StudyRun } from '../../study/study-run';
import { portfolioResult, todaysMix, type PortfolioResult } from '../holdings';
import { designedRule, type DesignedRule } from './designed-rule';

/** What the strategies are to be called. */
export interface DecisionNames {
  asItIs: string;
  changed: string;
  less: (share: number) => string;
  unmanaged: (name: string) => string;
}

export interface Decision {
  /** Its benchmark is the portfolio as it is. No fee is taken, since that is due either way. */
  run: StudyRun;
  asItIs: string;
  changed: string;
  /** The rule of a new mix. If there is none, the change is to manage risk. */
  rule?: DesignedRule;
}

function freeName(wanted: string, strategies: readonly Strategy[]): string {
  return unusedName(wanted.slice(0, 190), (name) => strategies.some((each) => each.name === name));
}

/** The portfolio at its latest targets over all of its holdings' history, with no fee. It comes last. */
function standingLayers({ study }: StudyRun, own: PortfolioResult): Strategy[] {
  const targets = (own.planned ?? own).holdings.map((holding) => ({ ...holding, weight: holding.target }));
  const [mix, { name }] = [todaysMix({ ...own, holdings: targets }), own.result.strategy];
  const strategies = study.strategies.map((each) => (each.name === mix.name ? mix : each));
  return strategiesBeneath(strategies, [name]).map((each) =>
    each.name === name ? { ...each, feeBps: undefined } : each,
  );
}

function decisionRun({ study, data }: StudyRun, strategies: Strategy[], benchmark: string): StudyRun {
  const own: Study = { ...study, strategies, benchmark, compare: undefined, from: undefined };
  return new StudyRun(own, data);
}

/** Copies of the layers with each managed one replaced by its base. Only the layers that change are returned. */
function withoutManaging(layers: readonly Strategy[], names: DecisionNames): Strategy[] {
  const [copies, standIns] = [[] as Strategy[], new Map<string, string>()];
  for (const layer of layers) {
    const copy = mapReferences(layer, (reference) => standIns.get(reference) ?? reference);
    const isLast = layer === layers.at(-1);
    if (copy.type === 'managed' && !isLast) standIns.set(layer.name, copy.of);
    else if (copy.type === 'managed' || JSON.stringify(copy) !== JSON.stringify(layer)) {
      const name = freeName(isLast ? names.asItIs : names.unmanaged(layer.name), [...layers, ...copies]);
      // Two holdings can come down to one series, and their weights then add up.
      const merged = layer.type === 'portfolio' && { allocations: mergedAllocations(layer.allocations, standIns) };
      copies.push(copy.type === 'managed' ? { name, type: 'hold', of: copy.of } : { ...copy, ...merged, name });
      standIns.set(layer.name, name);
    }
  }
  return copies;
}

function mergedAllocations<Dated extends { weights: Record<string, number> }>(
  allocations: readonly Dated[],
  standIns: ReadonlyMap<string, string>,
): Dated[] {
  return allocations.map((allocation) => {
    const weights = new Map<string, number>();
    for (const [reference, weight] of Object.entries(allocation.weights)) {
      const held = standIns.get(reference) ?? reference;
      weights.set(held, (weights.get(held) ?? 0) + weight);
    }
    return { ...allocation, weights: Object.fromEntries(weights) };
  });
}

function renamedLast(layers: readonly Strategy[], wanted: string, others: readonly Strategy[]): Strategy[] {
  return layers.with(-1, { ...layers[layers.length - 1], name: freeName(wanted, [...layers.slice(0, -1), ...others]) });
}

/** Should it manage its risk? It is set beside itself with every volatility target taken away. */
export function sleeveDecision(run: StudyRun, subject: PortfolioSubject, names: DecisionNames): Decision {
  const layers = standingLayers(run, portfolioResult(run, subject.own));
  const plain = withoutManaging(layers, names);
  if (plain.length === 0)
    throw new InputError(
      `No part of ${quoted(subject.own.strategy)} has a volatility target.`,
      'Choose "Manage its risk", for the whole or for one holding.',
    );
  const changed = renamedLast(layers, names.changed, plain);
  const asItIs = plain[plain.length - 1].name;
  return { run: decisionRun(run, [...changed, ...plain], asItIs), asItIs, changed: changed[changed.length - 1].name };
}

/**
 * Should it take a new mix? The rule that finds the mix is run on the past alone, since today's weights were fitted to
 * the whole history.
 */
export function mixDecision(run: StudyRun, subject: PortfolioSubject, names: DecisionNames): Decision {
  const [own, all] = [portfolioResult(run, subject.own), run.study.strategies];
  const rule = designedRule(run, subject, own, freeName(names.changed, all));
  const { strategy: optimised, cash } = rule;
  const standing = renamedLast(standingLayers(run, own), names.asItIs, all);
  const candidates = strategiesBeneath(all, optimised.of).filter(
    ({ name }) => !standing.some((each) => each.name === name),
  );
  const invested = { ...optimised, name: freeName(`${optimised.name} (${Math.round((1 - cash) * 100)}%)`, all) };
  const changed: Strategy[] =
    cash > 0
      ? [invested, { name: optimised.name, type: 'blend', of: [invested.name], weights: [1 - cash] }]
      : [optimised];
  const asItIs = standing[standing.length - 1].name;
  const strategies = [...standing, ...candidates, ...changed];
  return { run: decisionRun(run, strategies, asItIs), asItIs, changed: optimised.name, rule };
}

/** The decision's study with one more strategy, under a name that is free. */
function withStrategy({ run }: Decision, strategy: Strategy): { run: StudyRun; name: string } {
  const name = freeName(strategy.name, run.study.strategies);
  return {
    name,
    run: new StudyRun({ ...run.study, strategies: [...run.study.strategies, { ...strategy, name }] }, run.data),
  };
}

/**
 * Adds the portfolio as it is, held at the fixed share that matches the changed portfolio's volatility, with the rest
 * in cash.
 */
export function withHoldingLess(
  decision: Decision,
  names: DecisionNames,
): { run: StudyRun; name: string; share: number } {
  const { asItIs, changed } = decision;
  const { run, months } = onMonthsInCommon(decision.run, [asItIs, changed], true);
  const [base, own] = [run.result(asItIs), run.result(changed)];
  const cash = Float64Array.from(months, run.cash);
  const { exposure: share } = heldLess({ excess: own.excess, baseExcess: base.excess, cash });
  if (months.length < MONTHS_PER_YEAR || !(share > 0))
    throw new InputError(
      `The change can be tested only from ${isoMonth(months[0])}, or the cash rate does not cover those months.`,
      'It needs at least a year. Remove the youngest holding, give it a proxy, or choose a longer cash rate.',
    );
  return {
    share,
    ...withStrategy(decision, { name: names.less(share), type: 'blend', of: [asItIs], weights: [share] }),
  };
}

export function withEqualWeights(
  decision: Decision,
  { strategy, cash }: DesignedRule,
  name: string,
): { run: StudyRun; name: string } {
  const { of, rebalanceMonths, costBps } = strategy;
  const weights = of.map(() => (1 - cash) / of.length);
  return withStrategy(decision, { name, type: 'blend', of, weights, rebalanceMonths, costBps });
}
