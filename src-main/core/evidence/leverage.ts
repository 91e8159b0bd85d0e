import { mean, variance } from '../stats/moments';
import { quantiles } from '../stats/quantile';
import { range } from '../stats/range';
import type { StrategyResult } from '../study/strategy-result';
import { capOverrunOf, type CapOverrun } from './cap-overrun';
import { managedOf } from './layers';
import { excessOf, lineUp, type Subject } from './subject';

const CAPS = [1, 1.5, 2, 3, Infinity];
const PERCENTILES = [0.5, 0.75, 0.9, 0.99];
const RISK_AVERSIONS = [1, 2, 3, 5, 10];

const CAPS_FOR_UTILITY = [1, 1.5, Infinity];

/** The highest mean-variance utility from scaling the exposures by any one constant, under a cap. */
function bestUtility(exposures: Float64Array, excess: Float64Array, aversion: number, cap: number): number {
  const utilities = range(-100, 100).map((step) => {
    const scale = 1.05 ** step;
    const returns = excess.map((value, place) => value * Math.min(cap, scale * exposures[place]));
    return mean(returns) - (aversion / 2) * variance(returns);
  });
  return Math.max(...utilities);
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
  /** Over buying and holding, for each of `utilityCaps`. NaN where the base itself gives no utility. */
  utilityGains: { aversion: number; gains: number[] }[];
}

export function measureLeverageDependence(subject: Subject): LeverageDependence {
  const { run, result } = subject;
  const { strategy, base } = managedOf(subject);
  const capped = CAPS.map((cap) =>
    run.variant({
      ...strategy,
      maxExposure: cap === Infinity ? undefined : cap,
      minExposure: Math.min(strategy.minExposure ?? 0, cap),
    }),
  );
  const free = capped[capped.length - 1];
  const [excess, exposures] = lineUp({ result: free }, [excessOf(subject, base), free.backtest.exposure]).others;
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
  };
}
