import { dayOf, weekdayOf } from '../../contract/basics/calendar';
import type { Column, Dataset } from '../../contract/data/dataset';
import { seededRandom, type Random } from '../stats/random';

const SEED = 1926;
const FUNDS_OF_EACH_STYLE = 6;
const DAILY_VOLATILITY = 0.01;
const DAILY_PREMIUM = 0.0003;
const GARCH = { reaction: 0.08, persistence: 0.905 };
const STYLES = [
  { style: 'equity', beta: 1, ownRisk: 0.004 },
  { style: 'small cap', beta: 1.2, ownRisk: 0.007 },
  { style: 'balanced', beta: 0.55, ownRisk: 0.002 },
  { style: 'bond', beta: 0.08, ownRisk: 0.0025 },
];

/** A market whose volatility clusters, as real ones do. */
function marketReturns(length: number, random: Random): Float64Array {
  let variance = DAILY_VOLATILITY ** 2;
  return Float64Array.from({ length }, () => {
    const shock = Math.sqrt(variance) * random.normal();
    variance =
      DAILY_VOLATILITY ** 2 * (1 - GARCH.reaction - GARCH.persistence) +
      GARCH.reaction * shock ** 2 +
      GARCH.persistence * variance;
    return DAILY_PREMIUM + shock;
  });
}

/** Made-up funds, the same on every machine. In each style one launches late and one closes. */
export function simulatedFunds(): Dataset {
  const random = seededRandom(SEED);
  const [first, last] = [dayOf(2004, 12, 31), dayOf(2019, 12, 31)];
  const dates = Int32Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (day) => weekdayOf(day) < 5,
  );
  const market = marketReturns(dates.length, random);
  const funds = STYLES.flatMap(({ style, beta, ownRisk }) =>
    Array.from({ length: FUNDS_OF_EACH_STYLE }, (_, index) => {
      const ownBeta = beta * (0.8 + 0.4 * random.uniform());
      const launch = index === FUNDS_OF_EACH_STYLE - 2 ? dates.length * (0.1 + 0.3 * random.uniform()) : 0;
      const close = index === FUNDS_OF_EACH_STYLE - 1 ? dates.length * (0.6 + 0.3 * random.uniform()) : Infinity;
      let price = 100;
      const values = market.map((move, row) =>
        row < launch || row > close ? NaN : (price *= 1 + 0.00006 + ownBeta * move + ownRisk * random.normal()),
      );
      const column: Column = {
        name: `Simulated ${style} ${index + 1}`,
        kind: 'prices',
        basis: 'total',
        income: 'adjusted',
        values,
      };
      return { column, style };
    }),
  );
  return {
    table: { frequency: 'daily', dates, columns: funds.map(({ column }) => column) },
    monthly: null,
    attributes: { fields: ['Fund', 'Category'], rows: funds.map(({ column, style }) => [column.name, style]) },
  };
}
