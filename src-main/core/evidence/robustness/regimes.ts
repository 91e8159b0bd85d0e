import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import type { ReturnSeries } from '../../series/return-series';
import { bearPhases } from '../../stats/returns/market-phases';
import { mean, sum } from '../../stats/basics/moments';
import { regress } from '../../stats/inference/regression';
import { wealthPath } from '../../stats/returns/wealth';
import { baseOf } from '../groundwork/base';
import { recessionFlags } from '../groundwork/recessions';
import { analysisNeeds, excessOf, lineUp, type Examined } from '../groundwork/examined';

const FEWEST_MONTHS_IN_A_REGIME = 6;

type OutAndIn = [outside: number, inside: number];

export interface RegimeFigures {
  /** From one regression on the base, the regime's flag, and their product. */
  beta: number;
  betaError: number;
  change: number;
  changeError: number;
  /** Yearly means over cash. */
  ownReturns: OutAndIn;
  baseReturns: OutAndIn;
  monthCounts: OutAndIn;
}

/** A regime is null where too few months lie in it, or out of it. */
export interface Regimes {
  baseName: string;
  recessions: RegimeFigures | null;
  bearMarkets: RegimeFigures | null;
  /** The months of each of the base's bear markets, oldest first. */
  bearSpans: Month[][];
}

function figuresOf(own: Float64Array, base: Float64Array, flags: Float64Array): RegimeFigures | null {
  if (Math.min(sum(flags), flags.length - sum(flags)) < FEWEST_MONTHS_IN_A_REGIME) return null;
  const { coefficients, errors } = regress(own, [base, base.map((value, place) => value * flags[place]), flags]);
  const [, beta, change] = coefficients;

  const [, betaError, changeError] = errors();
  const inEach = (measure: (values: Float64Array) => number, values: Float64Array): OutAndIn => [
    measure(values.filter((_, place) => flags[place] === 0)),
    measure(values.filter((_, place) => flags[place] === 1)),
  ];
  const yearly = (values: Float64Array): number => mean(values) * MONTHS_PER_YEAR;

  return {
    beta,
    betaError,
    change,
    changeError,
    ownReturns: inEach(yearly, own),
    baseReturns: inEach(yearly, base),
    monthCounts: inEach(({ length }) => length, own),
  };
}

export function bearMonthsOf(examined: Examined, series: ReturnSeries): Month[] {
  const { months, others } = lineUp(examined, [excessOf(examined, series)]);
  const isBear = bearPhases(wealthPath(others[0].map((excess, place) => excess + examined.run.cash(months[place]))));
  return months.filter((_, place) => isBear[place]);
}

export function compareRegimes(examined: Examined): Regimes {
  const base = baseOf(examined);
  const [baseExcess, flags] = [excessOf(examined, base), recessionFlags(examined)];
  const [dated, all] = [lineUp(examined, [baseExcess, flags]), lineUp(examined, [baseExcess])];
  const bearMonths = bearMonthsOf(examined, base);

  const recessions = figuresOf(dated.own, dated.others[0], dated.others[1]);
  const bearMarkets = figuresOf(
    all.own,
    all.others[0],
    Float64Array.from(all.months, (month) => Number(bearMonths.includes(month))),
  );
  if (!recessions && !bearMarkets)
    throw analysisNeeds('a recession or a bear market in the period', 'Widen the period.');
  return {
    baseName: base.name,
    recessions,
    bearMarkets,
    bearSpans: [...Map.groupBy(bearMonths, (month, place) => month - place).values()],
  };
}
