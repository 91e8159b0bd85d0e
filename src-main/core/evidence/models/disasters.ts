import jStat from 'jstat';
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { mean, standardDeviation, sum } from '../../stats/basics/moments';
import {
  STEPS_PER_MONTH,
  besidePublished,
  interpolate,
  simulateYears,
  type Economy,
  type SolvedModel,
} from './economy';
import type { Shocks } from './shocks';

// Wachter (2013). The state is λ, the yearly chance of a disaster. Parameters are yearly, from her Table 1.

const RISK_AVERSION = 3;
const IMPATIENCE = 0.012;
const GROWTH = 0.0252;
const VOLATILITY = 0.02;
const LEVERAGE = 2.6;
const MEAN_INTENSITY = 0.0355;
const REVERSION = 0.08;
const INTENSITY_VOLATILITY = 0.067;
const DEFAULT_CHANCE = 0.4;

/**
 * A stand-in for the paper's list of observed falls in consumption. It is fitted to her consumption volatility, her
 * bill rate in calm years and her stock volatility, so those moments are no independent check.
 */
export const DISASTER_SIZES = [
  { fall: 0.13, chance: 0.2 },
  { fall: 0.25, chance: 0.777 },
  { fall: 0.7, chance: 0.023 },
];

const INTENSITY_STEP = 0.001;
const INTENSITY_NODES = 601;
const MATURITY_STEP = 0.25;
const LONGEST_MATURITY = 1500;
const YEARS_FOR_MOMENTS = 1_000_000;

// Her Table 2. Calm years are those with no disaster.
const PUBLISHED = {
  billRate: 0.0099,
  billVolatility: 0.0379,
  premium: 0.0761,
  volatility: 0.1989,
  sharpe: 0.39,
  consumptionVolatility: 0.0636,
  calmBillRate: 0.0136,
  calmBillVolatility: 0.02,
  calmPremium: 0.0885,
  calmVolatility: 0.1766,
  calmSharpe: 0.49,
  calmConsumptionVolatility: 0.0199,
};
export type DisasterMoment = keyof typeof PUBLISHED;

/** The mean, over disasters, of the share of consumption that is left, raised to a power. */
function meanLeft(power: number): number {
  return sum(DISASTER_SIZES.map(({ fall, chance }) => chance * (1 - fall) ** power));
}

const CALM_RATE = IMPATIENCE + GROWTH - RISK_AVERSION * VOLATILITY ** 2;
const RATE_ON_INTENSITY = (1 - DEFAULT_CHANCE) * (meanLeft(1 - RISK_AVERSION) - meanLeft(-RISK_AVERSION));

/** Price ÷ dividends for each step of λ: the sum of the prices of each year's dividend. */
export function disasterPrices(): Float64Array {
  const noise = INTENSITY_VOLATILITY ** 2;
  const pull = (REVERSION + IMPATIENCE) / noise;
  const valueOnIntensity = pull - Math.sqrt(pull ** 2 - (2 * (meanLeft(1 - RISK_AVERSION) - 1)) / noise);
  const exposure = meanLeft(1 - RISK_AVERSION) - meanLeft(LEVERAGE - RISK_AVERSION);
  const zeta = Math.sqrt((valueOnIntensity * noise - REVERSION) ** 2 + 2 * exposure * noise);
  const u = zeta + valueOnIntensity * noise - REVERSION;
  const dividendDrift = LEVERAGE * GROWTH + (LEVERAGE * (LEVERAGE - 1) * VOLATILITY ** 2) / 2;
  const drift =
    dividendDrift -
    GROWTH -
    IMPATIENCE +
    RISK_AVERSION * VOLATILITY ** 2 * (1 - LEVERAGE) -
    (REVERSION * MEAN_INTENSITY * u) / noise;

  const ratios = new Float64Array(INTENSITY_NODES);
  for (let maturity = MATURITY_STEP / 2; maturity < LONGEST_MATURITY; maturity += MATURITY_STEP) {
    const faded = 1 - Math.exp(-zeta * maturity);
    const constant =
      drift * maturity - ((2 * REVERSION * MEAN_INTENSITY) / noise) * Math.log(1 - (u * faded) / (2 * zeta));
    const perNode = Math.exp((INTENSITY_STEP * 2 * exposure * faded) / (u * faded - 2 * zeta));
    for (let node = 0, price = MATURITY_STEP * Math.exp(constant); node < INTENSITY_NODES; node++, price *= perNode)
      ratios[node] += price;
  }
  return ratios;
}

function priceAt(prices: Float64Array, intensity: number): number {
  return interpolate(prices, Math.min(Math.max(intensity, 0) / INTENSITY_STEP, INTENSITY_NODES - 1));
}

class DisasterEconomy implements Economy {
  /** Over the steps last taken. */
  logConsumptionGrowth = 0;
  disasterCount = 0;
  private intensity: number;

  /** `step` is in years. */
  constructor(
    private readonly prices: Float64Array,
    private readonly step: number,
    private readonly shocks: Shocks,
  ) {
    const scale = INTENSITY_VOLATILITY ** 2 / (2 * REVERSION);
    this.intensity = jStat.gamma.inv(shocks.uniform(), MEAN_INTENSITY / scale, scale);
  }

  advance(stock: Float64Array, bill: Float64Array): void {
    const { prices, step, shocks } = this;
    const root = Math.sqrt(step);
    let { intensity } = this;
    let price = priceAt(prices, intensity);
    this.logConsumptionGrowth = this.disasterCount = 0;
    for (let index = 0; index < stock.length; index++) {
      const chance = Math.max(intensity, 0);
      let growth = (GROWTH - (VOLATILITY * VOLATILITY) / 2) * step + VOLATILITY * root * shocks.normal();
      bill[index] = Math.exp((CALM_RATE + RATE_ON_INTENSITY * chance) * step);
      if (shocks.uniform() < chance * step) {
        const left = this.leftAfterDisaster();
        growth += Math.log(left);
        if (shocks.uniform() < DEFAULT_CHANCE) bill[index] *= left;
        this.disasterCount++;
      }
      intensity +=
        REVERSION * (MEAN_INTENSITY - intensity) * step +
        INTENSITY_VOLATILITY * Math.sqrt(chance) * root * shocks.normal();
      const next = priceAt(prices, intensity);
      stock[index] = ((next + step) / price) * Math.exp(LEVERAGE * growth);
      price = next;
      this.logConsumptionGrowth += growth;
    }
    this.intensity = intensity;
  }

  private leftAfterDisaster(): number {
    let drawn = this.shocks.uniform();
    const size = DISASTER_SIZES.find(({ chance }) => (drawn -= chance) < 0) ?? DISASTER_SIZES[0];
    return 1 - size.fall;
  }
}

export function solveDisasters(): SolvedModel<DisasterMoment> {
  const prices = disasterPrices();
  return {
    begin: (shocks) => new DisasterEconomy(prices, 1 / (MONTHS_PER_YEAR * STEPS_PER_MONTH), shocks),
    moments(shocks, effort) {
      const economy = new DisasterEconomy(prices, 1 / MONTHS_PER_YEAR, shocks);
      const years = Math.round(YEARS_FOR_MOMENTS * effort);
      const [consumption, disasters] = [new Float64Array(years), new Uint8Array(years)];
      const { stock, bill } = simulateYears(economy, years, (year) => {
        consumption[year] = economy.logConsumptionGrowth;
        disasters[year] = economy.disasterCount;
      });
      const excess = stock.map((gross, year) => gross - bill[year]);
      const [calmStock, calmBill, calmExcess, calmConsumption] = [stock, bill, excess, consumption].map((values) =>
        values.filter((_, year) => disasters[year] === 0),
      );
      return besidePublished(PUBLISHED, {
        billRate: mean(bill) - 1,
        billVolatility: standardDeviation(bill),
        premium: mean(excess),
        volatility: standardDeviation(stock),
        sharpe: mean(excess) / standardDeviation(excess),
        consumptionVolatility: standardDeviation(consumption),
        calmBillRate: mean(calmBill) - 1,
        calmBillVolatility: standardDeviation(calmBill),
        calmPremium: mean(calmExcess),
        calmVolatility: standardDeviation(calmStock),
        calmSharpe: mean(calmExcess) / standardDeviation(calmExcess),
        calmConsumptionVolatility: standardDeviation(calmConsumption),
      });
    },
  };
}
