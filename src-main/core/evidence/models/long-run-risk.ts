import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { mean, standardDeviation } from '../../stats/basics/moments';
import { STEPS_PER_MONTH, besidePublished, bisect, simulateYears, type Economy, type SolvedModel } from './economy';
import type { Shocks } from './shocks';

// Bansal and Yaron (2004), and Bansal, Kiku and Yaron (2012), solved in logs. The states are x, expected growth, and its variance.

const RISK_AVERSION = 10;
const SUBSTITUTION = 1.5;
const GROWTH = 0.0015;
const LOWEST_VARIANCE = 1e-12;
const YEARS_FOR_MOMENTS = 400_000;
const BURN_IN_YEARS_FOR_MOMENTS = 300;

/** Monthly. The moments are those that Beeler and Campbell (2009) report for each, in their Tables II and V. */
const CALIBRATIONS = {
  2004: {
    discount: 0.998,
    growthPersistence: 0.979,
    growthShock: 0.044,
    volatility: 0.0078,
    variancePersistence: 0.987,
    varianceShock: 2.3e-6,
    leverage: 3,
    sharedDividendShock: 0,
    ownDividendShock: 4.5,
    burnInYears: 40,
    published: {
      logReturn: 0.0662,
      logRate: 0.0256,
      adjustedPremium: 0.0558,
      logPriceRatio: 3,
      priceRatioVolatility: 0.16,
    },
  },
  2012: {
    discount: 0.9989,
    growthPersistence: 0.975,
    growthShock: 0.038,
    volatility: 0.0072,
    variancePersistence: 0.999,
    varianceShock: 2.8e-6,
    leverage: 2.5,
    sharedDividendShock: 2.6,
    ownDividendShock: 5.96,
    burnInYears: 100,
    published: {
      logReturn: 0.0658,
      logRate: 0.0099,
      adjustedPremium: 0.0785,
      logPriceRatio: 3.04,
      priceRatioVolatility: 0.26,
    },
  },
};
type Year = keyof typeof CALIBRATIONS;
type Calibration = (typeof CALIBRATIONS)[Year];
export type LongRunRiskMoment = keyof Calibration['published'];

/** Something that is linear in the two states. */
interface Linear {
  constant: number;
  onGrowth: number;
  onVariance: number;
}

/** A log price ratio, with its mean and the constants of Campbell and Shiller's approximation around that mean. */
interface LogPrice extends Linear {
  centre: number;
  kappa0: number;
  kappa1: number;
}

/** The price whose mean is the one that it is approximated around. */
function consistentPrice(meanVariance: number, priceFor: (kappa0: number, kappa1: number) => Linear): LogPrice {
  const around = (centre: number): LogPrice => {
    const kappa1 = 1 / (1 + Math.exp(-centre));
    const kappa0 = Math.log1p(Math.exp(centre)) - kappa1 * centre;
    return { ...priceFor(kappa0, kappa1), centre, kappa0, kappa1 };
  };
  const gap = (centre: number): number => around(centre).constant + around(centre).onVariance * meanVariance - centre;
  return around(bisect(gap, 1, 12));
}

export function longRunRiskPrices(year: Year): { wealth: LogPrice; stock: LogPrice; rate: Linear } {
  const { discount, growthPersistence, growthShock, volatility, variancePersistence, varianceShock, ...dividends } =
    CALIBRATIONS[year];
  const k = 1 - 1 / SUBSTITUTION;
  const theta = (1 - RISK_AVERSION) / k;
  const varianceDrift = (1 - variancePersistence) * volatility ** 2;

  const wealth = consistentPrice(volatility ** 2, (kappa0, kappa1) => {
    const onGrowth = k / (1 - kappa1 * growthPersistence);
    const onVariance =
      ((theta / 2) * (k ** 2 + (kappa1 * onGrowth * growthShock) ** 2)) / (1 - kappa1 * variancePersistence);
    const level =
      Math.log(discount) +
      kappa0 +
      k * GROWTH +
      kappa1 * onVariance * varianceDrift +
      (theta / 2) * (kappa1 * onVariance * varianceShock) ** 2;
    return { constant: level / (1 - kappa1), onGrowth, onVariance };
  });

  // The log discount factor: the prices of the two long-run risks, its constant, and its slope on variance.
  const growthRiskPrice = (1 - theta) * wealth.kappa1 * wealth.onGrowth * growthShock;
  const varianceRiskPrice = (1 - theta) * wealth.kappa1 * wealth.onVariance;
  const discountOnVariance = (theta - 1) * wealth.onVariance * (wealth.kappa1 * variancePersistence - 1);
  const discountConstant =
    theta * Math.log(discount) -
    RISK_AVERSION * GROWTH +
    (theta - 1) *
      (wealth.kappa0 + (wealth.kappa1 - 1) * wealth.constant + wealth.kappa1 * wealth.onVariance * varianceDrift);
  const rate = {
    constant: -discountConstant - (varianceRiskPrice * varianceShock) ** 2 / 2,
    onGrowth: 1 / SUBSTITUTION,
    onVariance: -(discountOnVariance + (RISK_AVERSION ** 2 + growthRiskPrice ** 2) / 2),
  };

  const stock = consistentPrice(volatility ** 2, (kappa0, kappa1) => {
    const onGrowth = (dividends.leverage - 1 / SUBSTITUTION) / (1 - kappa1 * growthPersistence);
    const risks =
      (dividends.sharedDividendShock - RISK_AVERSION) ** 2 +
      dividends.ownDividendShock ** 2 +
      (kappa1 * onGrowth * growthShock - growthRiskPrice) ** 2;
    const onVariance = (discountOnVariance + risks / 2) / (1 - kappa1 * variancePersistence);
    const level =
      discountConstant +
      kappa0 +
      GROWTH +
      kappa1 * onVariance * varianceDrift +
      ((kappa1 * onVariance - varianceRiskPrice) * varianceShock) ** 2 / 2;
    return { constant: level / (1 - kappa1), onGrowth, onVariance };
  });
  return { wealth, stock, rate };
}

function valueIn({ constant, onGrowth, onVariance }: Linear, growth: number, variance: number): number {
  return constant + onGrowth * growth + onVariance * variance;
}

class LongRunRiskEconomy implements Economy {
  /** In months. */
  step = 1;
  private growth = 0;
  private variance: number;

  constructor(
    private readonly calibration: Calibration,
    private readonly prices: { stock: LogPrice; rate: Linear },
    private readonly shocks: Shocks,
  ) {
    this.variance = calibration.volatility ** 2;
  }

  get logPrice(): number {
    return valueIn(this.prices.stock, this.growth, this.variance);
  }

  advance(stock: Float64Array, bill: Float64Array): void {
    const { step, shocks, prices, calibration } = this;
    const { growthPersistence, growthShock, volatility, variancePersistence, varianceShock, leverage } = calibration;
    const { kappa0, kappa1 } = prices.stock;
    const root = Math.sqrt(step);
    // Consumption itself is not needed, so the dividend's two shocks are drawn as one.
    const dividendShock = Math.hypot(calibration.sharedDividendShock, calibration.ownDividendShock);
    let { growth, variance, logPrice } = this;
    for (let index = 0; index < stock.length; index++) {
      const sigma = Math.sqrt(variance) * root;
      const dividendGrowth = step * (GROWTH + leverage * growth) + dividendShock * sigma * shocks.normal();
      bill[index] = Math.exp(step * valueIn(prices.rate, growth, variance));
      growth += step * (growthPersistence - 1) * growth + growthShock * sigma * shocks.normal();
      variance +=
        step * (1 - variancePersistence) * (volatility * volatility - variance) +
        varianceShock * root * shocks.normal();
      if (variance < LOWEST_VARIANCE) variance = LOWEST_VARIANCE;
      const next = valueIn(prices.stock, growth, variance);
      stock[index] = Math.exp(kappa1 * (next - logPrice) + step * (kappa0 - (1 - kappa1) * logPrice) + dividendGrowth);
      logPrice = next;
    }
    [this.growth, this.variance] = [growth, variance];
  }
}

export function solveLongRunRisk(year: Year): SolvedModel<LongRunRiskMoment> {
  const [calibration, prices] = [CALIBRATIONS[year], longRunRiskPrices(year)];
  // The floor on variance lifts its mean, so only a burn-in finds the long-run distribution.
  function settled(shocks: Shocks, years: number): LongRunRiskEconomy {
    const economy = new LongRunRiskEconomy(calibration, prices, shocks);
    simulateYears(economy, years);
    return economy;
  }
  return {
    begin: (shocks) => Object.assign(settled(shocks, calibration.burnInYears), { step: 1 / STEPS_PER_MONTH }),
    moments(shocks, effort) {
      const economy = settled(shocks, BURN_IN_YEARS_FOR_MOMENTS);
      const ratios = new Float64Array(Math.round(YEARS_FOR_MOMENTS * effort));
      const years = simulateYears(economy, ratios.length, (place) => {
        ratios[place] = economy.logPrice - Math.log(MONTHS_PER_YEAR);
      });
      const [stock, bill] = [years.stock.map(Math.log), years.bill.map(Math.log)];
      const excess = stock.map((value, place) => value - bill[place]);
      return besidePublished(calibration.published, {
        logReturn: mean(stock),
        logRate: mean(bill),
        adjustedPremium: mean(excess) + standardDeviation(excess) ** 2 / 2,
        logPriceRatio: mean(ratios),
        priceRatioVolatility: standardDeviation(ratios),
      });
    },
  };
}
