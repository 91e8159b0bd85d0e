import { mean, variance } from '../../stats/basics/moments';
import { quantiles } from '../../stats/basics/quantile';
import { range } from '../../stats/basics/range';
import type { StrategyResult } from '../../study/strategy-result';
import { capOverrunOf, type CapOverrun } from '../groundwork/cap-overrun';
import { managedOf } from '../groundwork/layers';
import { excessOf, lineUp, type Examined } from '../groundwork/examined';

const CAPS = [1, 1.5, 2, 3, Infinity];
const PERCENTILES = [0.5, 0.75, 0.9, 0.99];
const RISK_AVERSIONS = [1, 2, 3, 5, 10];

const TARGET_WEIGHTS = range(1, 15).map((tenths) => tenths / 10);
const CAPS_FOR_UTILITY = [1, 1.5, Infinity];

/** The highest mean-variance utility from scaling the exposures by any one constant, under a cap. */
function bestUtility(exposures: Float64Array, excess: Float64Array, aversion: number, cap: number): number {
  const returns = new Float64Array(excess.length);
  const bestAmong = (scales: readonly number[]): { scale: number; utility: number } =>
    scales
      .map((scale) => {
        for (let place = 0; place < returns.length; place++)
          returns[place] = excess[place] * Math.min(cap, scale * exposures[place]);
        return { scale, utility: mean(returns) - (aversion / 2) * variance(returns) };
      })
      .reduce((best, each) => (each.utility > best.utility ? each : best));
  const rough = bestAmong(range(-25, 25).map((step) => 1.2 ** step));
  return bestAmong(range(-15, 15).map((step) => rough.scale * 1.2 ** (step / 15))).utility;
}

export interface LeverageDependence {
  baseName: string;
  shareOfMonthsBorrowing: number;
  /** The median, and the 75th, 90th and 99th percentiles. */
  exposures: { asSet: number[]; uncapped: number[] };
  /** From a cap of 1 to one of Infinity. */
  byCap: { cap: number; result: StrategyResult }[];
  capOverruns: CapOverrun[];
  utilityCaps: number[];
  /**
   * The gain in utility over buying and holding, for each of `utilityCaps`. NaN where the base itself gives no utility.
   */
  utilityGains: { aversion: number; gains: number[] }[];
  /** The same for the investor whose best fixed weight in the base is `weight`. Empty where the base earns less than cash. */
  utilityCurve: { weight: number; gains: number[] }[];
}

export function measureLeverageDependence(examined: Examined): LeverageDependence {
  const { run, result } = examined;
  const { strategy, base } = managedOf(examined);
  const capped = CAPS.map((cap) =>
    run.variant({
      ...strategy,
      maxExposure: cap === Infinity ? undefined : cap,
      minExposure: Math.min(strategy.minExposure ?? 0, cap),
    }),
  );
  const free = capped[capped.length - 1];
  const [excess, exposures] = lineUp({ result: free }, [excessOf(examined, base), free.backtest.exposure]).others;
  const gain = (aversion: number, cap: number): number => {
    const held = bestUtility(
      exposures.map(() => 1),
      excess,
      aversion,
      cap,
    );
    return held > 0 ? bestUtility(exposures, excess, aversion, cap) / held - 1 : NaN;
  };

  return {
    baseName: base.name,
    shareOfMonthsBorrowing: mean(result.exposure.map((exposure) => Number(exposure > 1 + 1e-9))),
    exposures: { asSet: quantiles(result.exposure, PERCENTILES), uncapped: quantiles(free.exposure, PERCENTILES) },
    byCap: CAPS.map((cap, place) => ({ cap, result: capped[place] })),
    capOverruns: capped.flatMap((each) => capOverrunOf(each) ?? []),
    utilityCaps: CAPS_FOR_UTILITY,
    utilityGains: RISK_AVERSIONS.map((aversion) => ({
      aversion,
      gains: CAPS_FOR_UTILITY.map((cap) => gain(aversion, cap)),
    })),
    utilityCurve: (mean(excess) > 0 ? TARGET_WEIGHTS : []).map((weight) => ({
      weight,
      gains: CAPS_FOR_UTILITY.map((cap) => gain(mean(excess) / variance(excess) / weight, cap)),
    })),
  };
}
