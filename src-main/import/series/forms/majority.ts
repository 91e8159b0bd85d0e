import { median } from '../../../core/stats/basics/quantile';
import { currencyCodes } from '../../values/numbers';
import { isOrWasCurrency, namesCurrencyPair } from '../../vocabulary/currencies';
import { hintsBasisPoints, hintsCash, hintsPrice, hintsUnitPrice } from '../../vocabulary/hints';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import type { Clues, Guess } from './clues';
import { isWhole } from './guess-form';

/** Returns undefined if the rule does not apply to the column. */
type Rule = (column: Clues) => Guess | undefined;

const FEWEST_TO_SHOW_A_COUNT = 8;
const SETTLED: readonly Guess[] = ['account-values', 'cumulative', 'year-to-date', 'restarting'];

function isUndecided({ guess }: Clues): boolean {
  return guess === 'unclear' || guess === 'wandering';
}

function mayBeOther(column: Clues): boolean {
  return isUndecided(column) || (column.guess === 'prices' && !hintsPrice(column.series.hints));
}

function mayBeYield(column: Clues): boolean {
  const { name } = column.series;
  return column.level < 20 && mayBeOther(column) && !hintsFundOfYields(name) && !namesCurrencyPair(name);
}

function isCount({ negativeShare, count, roughness, series }: Clues): boolean {
  const varies = negativeShare === 0 && count >= FEWEST_TO_SHOW_A_COUNT && roughness > 0;
  return varies && !hintsPrice(series.hints) && !hintsBasisPoints(series.hints) && isWhole(series);
}

/**
 * Settles unclear columns from the clear ones, by the first rule that fits. `chosenRates` names the table's other columns,
 * which are already known to be exchange rates.
 */
export function followMajority(all: Clues[], chosenRates: readonly string[]): void {
  const { returns = [], prices = [], yield: yields = [] } = Object.groupBy(all, ({ guess }) => guess);
  const names = [...all.map(({ series }) => series.name), ...chosenRates];
  const returnSize = median(returns.map(({ size }) => size));
  const hasFractions = [...yields, ...returns].some(({ series }) => !isWhole(series));
  const hasCurrencies = names.length > 1 && names.some((name) => currencyCodes().has(name));
  const areCurrencies = hasCurrencies && names.filter(isOrWasCurrency).length >= names.length * 0.7;

  const countAmongRates: Rule = (column) => {
    const { guess, step, level, movement } = column;
    const creeps = guess !== 'returns' && step < level / 200 && level < 5000;
    const isNoRate = guess === 'yield' || creeps || ((isUndecided(column) || movement > 0.08) && yields.length > 0);
    return hasFractions && isNoRate && isCount(column) ? 'levels' : undefined;
  };
  const cashAmongReturns: Rule = (column) => {
    const areMost = returns.length >= Math.max(1, prices.length - 1);
    return areMost && mayBeOther(column) && column.size <= returnSize * 1.5 ? 'returns' : undefined;
  };
  const amongCurrencies: Rule = ({ guess, negativeShare, series: { hints } }) => {
    if (!areCurrencies) return undefined;
    if (hintsUnitPrice(hints) || (guess === 'unclear' && hintsYield(hints))) return guess;
    return negativeShare === 0 && guess !== 'yield' ? 'exchange-rates' : undefined;
  };
  const amongYields: Rule = (column) => {
    if (yields.length === 0 || !mayBeYield(column)) return undefined;
    if (yields.length > 1 && yields.length >= all.length * 0.6) return isUndecided(column) ? 'yield' : 'unclear';
    // A rate under a name that is not known stays close to the rate beside it, where a price goes its own way.
    return all.length <= 3 && Math.abs(column.level / yields[0].level - 1) < 0.5 ? 'unclear' : undefined;
  };
  const pennyStockAmongPrices: Rule = ({ guess, negativeShare, series }) => {
    if (negativeShare !== 0 || series.isPercent) return undefined;
    const isPanel = prices.length >= 10 && prices.length >= all.length * 0.9;
    if (isPanel && (guess !== 'yield' || /^[A-Z]+$/.test(series.name))) return 'prices';
    return guess === 'unclear' && prices.length > all.length / 2 && !hintsCash(series.hints) ? 'prices' : undefined;
  };

  const rules = [countAmongRates, cashAmongReturns, amongCurrencies, amongYields, pennyStockAmongPrices];
  for (const column of all.filter(({ guess }) => !SETTLED.includes(guess)))
    column.guess = rules.reduce<Guess | undefined>((found, rule) => found ?? rule(column), undefined) ?? column.guess;
}
