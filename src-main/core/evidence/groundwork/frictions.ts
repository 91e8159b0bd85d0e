import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { DEFAULT_FIT_MONTHS, type Forecast } from '../../../contract/strategies/forecast';
import type { ManagedStrategy, Scale, Strategy, TradingStrategy } from '../../../contract/strategies/strategy';
import type { StudyRun } from '../../study/study-run';
import { heldLayers, runWith, trades, usedLayers } from './layers';
import type { StrategyInRun } from './examined';

/** Each stage keeps the frictions of those before it. */
export type Stage = 'ideal' | 'real-time' | 'capped' | 'charged' | 'delayed';

/** The values used for a friction that a layer does not set. */
const USUAL = { maxExposure: 1.5, costBps: 10, borrowSpreadBps: 50, warmUpMonths: 120 };

export function capOf({ maxExposure, minExposure = 0 }: ManagedStrategy): number {
  return maxExposure ?? Math.max(USUAL.maxExposure, minExposure);
}

export function costOf({ costBps }: TradingStrategy): number {
  return costBps || USUAL.costBps;
}

/** The layer's delay in days. Null if it cannot be delayed. */
export function delayOf(run: StudyRun, layer: Strategy): number | null {
  if (layer.type !== 'managed' || layer.leverage) return null;
  return run.context(layer.name).series(layer.of).daily() ? layer.delayDays || 1 : null;
}

function forecastInRealTime(forecast: Forecast): Forecast {
  if (forecast.type === 'dispersion-in-sample') return { ...forecast, type: 'dispersion', months: DEFAULT_FIT_MONTHS };
  return 'fit' in forecast ? { ...forecast, fit: 'expanding' } : forecast;
}

/** Replaces each setting that looks ahead with its real-time equivalent. An undated fact has none, and is kept. */
function inRealTime(layer: Strategy, monthCount: number): Strategy {
  if (layer.type === 'managed') {
    const minMonths = Math.max(MONTHS_PER_YEAR, Math.min(USUAL.warmUpMonths, Math.floor(monthCount / 4)));
    const scale: Scale = layer.scale.type === 'match-in-sample' ? { type: 'match-expanding', minMonths } : layer.scale;
    return { ...layer, forecast: forecastInRealTime(layer.forecast), scale };
  }
  if (layer.type === 'blend' && layer.weights === 'max-sharpe-in-sample')
    return { ...layer, weights: 'max-sharpe-expanding' };
  if ('normalize' in layer && layer.normalize)
    return { ...layer, normalize: { ...layer.normalize, forecast: forecastInRealTime(layer.normalize.forecast) } };
  return layer;
}

function managedAt(stage: Stage, layer: ManagedStrategy, run: StudyRun): ManagedStrategy {
  const { name, type, of, power, turnover, rebalanceMonths, rebalanceWeeks, forecast, scale, minExposure } = layer;
  const bare = { name, type, of, power, turnover, rebalanceMonths, rebalanceWeeks, forecast, scale };
  if (stage === 'ideal') return { ...bare, scale: { type: 'match-in-sample' } };
  if (stage === 'real-time') return bare;
  if (stage === 'capped') return { ...bare, maxExposure: capOf(layer), minExposure };
  return {
    ...layer,
    maxExposure: capOf(layer),
    costBps: costOf(layer),
    borrowSpreadBps: layer.borrowSpreadBps ?? USUAL.borrowSpreadBps,
    turnover: 'drifted',
    delayDays: stage === 'delayed' ? (delayOf(run, layer) ?? undefined) : undefined,
  };
}

function heldAt(stage: Stage, layer: Strategy, run: StudyRun): Strategy {
  if (layer.type === 'managed') return managedAt(stage, layer, run);
  if (stage === 'charged' || stage === 'delayed') return trades(layer) ? { ...layer, costBps: costOf(layer) } : layer;
  return { ...layer, ...('costBps' in layer && { costBps: 0 }), ...('feeBps' in layer && { feeBps: 0 }) };
}

/** The study with every layer of the strategy brought to a stage. */
export function runAtStage({ run, result }: StrategyInRun, stage: Stage): StudyRun {
  const held = heldLayers(run, result.strategy);
  const changed = usedLayers(run, result.strategy).map((layer) => {
    const timed = stage === 'ideal' ? layer : inRealTime(layer, result.availableMonths.length);
    return held.includes(layer) ? heldAt(stage, timed, run) : timed;
  });
  return runWith(run, changed);
}
