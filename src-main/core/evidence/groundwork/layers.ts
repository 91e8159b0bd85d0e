import type { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { referencesOf } from '../../../contract/strategies/settings';
import type { SortStrategy } from '../../../contract/strategies/selection';
import {
  heldReferences,
  isMix,
  isWrapper,
  type ManagedStrategy,
  type Strategy,
  type TradingStrategy,
} from '../../../contract/strategies/strategy';
import type { MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { StudyRun } from '../../study/study-run';
import { analysisNeeds, type Examined } from './examined';

// A strategy is a stack of layers: itself, the strategies that it holds, and theirs in turn.

/** Whether a layer makes trades of its own. */
export function trades(strategy: Strategy): strategy is TradingStrategy {
  return strategy.type !== 'splice' && !isWrapper(strategy);
}

function strategiesNamed({ study }: StudyRun, user: Strategy, references: readonly string[]): Strategy[] {
  const earlier = study.strategies.slice(
    0,
    study.strategies.findIndex(({ name }) => name === user.name),
  );
  return references.flatMap((reference) => earlier.find(({ name }) => name === reference) ?? []);
}

function reached(run: StudyRun, strategy: Strategy, referencesIn: (strategy: Strategy) => string[]): Strategy[] {
  const found = new Set([strategy]);
  // A set's iterator also visits what is added on the way.
  for (const layer of found) for (const inner of strategiesNamed(run, layer, referencesIn(layer))) found.add(inner);
  return [...found];
}

/** Outermost first. A strategy that only feeds a signal or a forecast is not held. */
export function heldLayers(run: StudyRun, strategy: Strategy): Strategy[] {
  return reached(run, strategy, heldReferences);
}

/** The held layers, and the strategies that feed their signals and forecasts. */
export function usedLayers(run: StudyRun, strategy: Strategy): Strategy[] {
  return reached(run, strategy, referencesOf);
}

/** The strategy itself, or the one inside it if it is only a wrapper. */
export function unwrapped(run: StudyRun, strategy: Strategy): Strategy {
  return reached(run, strategy, (layer) => (isWrapper(layer) ? heldReferences(layer) : [])).at(-1) ?? strategy;
}

/** The strategy, or the one beneath all its layers of risk management. */
export function innermostStrategy({ run, result: { strategy } }: Examined): Strategy {
  const beneath = (layer: Strategy): string[] =>
    layer.type === 'managed' || isWrapper(layer) ? heldReferences(layer).slice(0, 1) : [];
  return reached(run, strategy, beneath).at(-1) ?? strategy;
}

/** For an analysis that changes the strategy's own settings. Where those are of a strategy inside it, the remedy says which. */
export function needsOwnRules(
  { run, result }: Examined,
  what: string,
  suits: (layer: Strategy) => boolean,
  remedy: string,
): InputError {
  const inner = heldLayers(run, result.strategy).find(suits);
  return analysisNeeds(
    what,
    inner ? `Choose ${quoted(inner.name)}, which ${quoted(result.strategy.name)} holds.` : remedy,
  );
}

export function managedOf(examined: Examined): {
  strategy: ManagedStrategy;
  base: ReturnSeries;
  forecastVariance: MonthlySeries;
} {
  const { strategy, backtest } = examined.result;
  if (strategy.type === 'managed' && backtest.managed) return { strategy, ...backtest.managed };
  throw needsOwnRules(
    examined,
    'a strategy that manages risk',
    ({ type }) => type === 'managed',
    `Add risk management to ${quoted(strategy.name)}, and choose that.`,
  );
}

/** The parts of the blend or portfolio that a reference stands for. None if it stands for anything else. */
export function partsMixedIn(run: StudyRun, reference: string): string[] {
  const named = run.study.strategies.find(({ name }) => name === reference);
  const inner = named && unwrapped(run, named);
  const parts = inner && isMix(inner) ? heldReferences(inner) : [];
  return parts.length > 1 ? parts : [];
}

export function sortOf(examined: Examined): SortStrategy {
  const strategy = innermostStrategy(examined);
  if (strategy.type === 'sort') return strategy;
  throw analysisNeeds('a strategy that ranks a universe', 'Choose a sort, such as low volatility or momentum.');
}

/**
 * A run of the study with these layers replacing those of the same names. If none differs, the same run is returned,
 * with its cached work.
 */
export function runWith(run: StudyRun, changed: readonly Strategy[]): StudyRun {
  const isSame = changed.every((layer) => JSON.stringify(layer) === JSON.stringify(run.strategy(layer.name)));
  return isSame ? run : run.withStrategies(changed);
}
