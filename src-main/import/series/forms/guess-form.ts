import { MONTHS_PER_YEAR, lastDayOf, monthOfDay, yearOf } from '../../../contract/basics/calendar';
import type { Frequency } from '../../../contract/data/dataset';
import { isFlowRole } from '../../../contract/data/import-choices';
import { isPresent } from '../../../core/stats/basics/missing';
import type { RawSeries, RawTable } from '../../layout/raw-series';
import { currencyCodes } from '../../values/numbers';
import { currencyIn, namesBareRate, namesCurrencyPair, pairIn } from '../../vocabulary/currencies';
import {
  hintsBasisPoints,
  hintsCash,
  hintsCount,
  hintsCumulative,
  hintsEconomicRate,
  hintsExchangeRate,
  hintsLevel,
  hintsLogReturn,
  hintsPercent,
  hintsPrice,
  hintsReturn,
  hintsYearToDate,
  hintsYearly,
  namesStatistic,
} from '../../vocabulary/hints';
import {
  hintsFundOfYields,
  hintsYield,
  isTenor,
  isYieldTicker,
  mentionsIssuer,
  mentionsTenor,
} from '../../vocabulary/yields';
import { ROWS_PER_YEAR, type Guess } from './clues';
import type { NumberProfile } from './number-profile';

const LOWEST_PLAIN_PRICE = 0.1;
const HIGHEST_YIELD = 50;
/** Percentages above this that are not called a rate may as well be a running total. */
const HIGHEST_USUAL_YIELD = 15;
/** No cash-like investment earns this much a year, so smooth values that imply more are not returns. */
const HIGHEST_SMOOTH_RETURN = 0.25;
const FEWEST_TO_SHOW_A_PATH = 12;
const LONGEST_TITLE = 120;

/** What a table says of all its columns. */
export interface TableHints {
  frequency: Frequency;
  saysLevels: boolean;
  saysCumulative: boolean;
  saysLog: boolean;
  saysYields: boolean;
  saysPercent: boolean;
  saysBasisPoints: boolean;
  /** Most headings are terms to maturity. */
  isCurve: boolean;
}

export function tableHintsOf({ title, preamble, series }: RawTable, frequency: Frequency): TableHints {
  const lines = [title, ...preamble.split('\n').filter((line) => !/\t./.test(line.trim()) || /^unit/i.test(line))];
  const short = lines.filter((line) => line.length <= LONGEST_TITLE).slice(0, 6);
  const tenors = series.slice(0, 60).filter(({ name }) => isTenor(name));
  return {
    frequency,
    saysLevels:
      title.length < 60 && hintsLevel(title) && !hintsReturn(title) && !hintsPrice(title) && !/fund|etf/i.test(title),
    saysCumulative: short.some((line) => hintsCumulative(line) && !/monthly returns/i.test(line)),
    saysLog: short.some(hintsLogReturn),
    saysYields: short.some(
      (line) =>
        hintsYield(line) &&
        !hintsFundOfYields(line) &&
        !hintsExchangeRate(line) &&
        !hintsPrice(line) &&
        !hintsReturn(line),
    ),
    saysPercent: hintsPercent(title) || short.some(hintsPercent) || /-99\.99|CRSP database/.test(preamble),
    saysBasisPoints: short.some((line) => hintsBasisPoints(line) && !/fee|cost|charge/i.test(line)),
    // Beside a year to date, "1M" and "1Y" are trailing returns.
    isCurve: tenors.length >= Math.min(60, series.length) / 2 && !series.some(({ name }) => name === 'YTD'),
  };
}

export function isWhole({ values }: RawSeries): boolean {
  return values.every((value) => !(value % 1));
}

function hasFineDecimals({ values }: RawSeries): boolean {
  return values.some((value) => Math.abs(value * 1000 - Math.round(value * 1000)) > 0.01);
}

function isSteady({ movement }: NumberProfile, { frequency }: TableHints): boolean {
  return movement < (frequency === 'yearly' || frequency === 'quarterly' ? 0.6 : 0.25);
}

/** Yields near zero change by a large share of their size, but each value still stays close to the one before. */
function isSmooth(profile: NumberProfile, table: TableHints): boolean {
  return isSteady(profile, table) || (profile.roughness < 0.35 && profile.count >= FEWEST_TO_SHOW_A_PATH);
}

function startsNear(origin: number, { first, step }: NumberProfile): boolean {
  return Math.abs(first - origin) <= 4 * step;
}

function isTooLargeForCash({ isPercent, hints }: RawSeries, { level }: NumberProfile, table: TableHints): boolean {
  const scale = !isPercent && (table.saysPercent || hintsPercent(hints)) ? 100 : 1;
  return (level / scale) * ROWS_PER_YEAR[table.frequency] > HIGHEST_SMOOTH_RETURN;
}

function guessCumulative(series: RawSeries, profile: NumberProfile, table: TableHints): Guess | undefined {
  const { hints, isPercent } = series;
  const isHeaded = hintsCumulative(hints);
  if (!isHeaded && !table.saysCumulative) return undefined;
  if (profile.roughness > 0.6 && profile.count >= FEWEST_TO_SHOW_A_PATH && profile.first !== 0) {
    if (!isHeaded) return undefined;
    return profile.roughness > 0.75 && profile.count >= 24 ? 'returns' : 'unclear';
  }
  if (startsNear(0, profile) && (profile.first === 0 || !hintsPrice(hints)))
    return isHeaded || profile.first === 0 || profile.count >= FEWEST_TO_SHOW_A_PATH ? 'cumulative' : 'unclear';
  if (profile.lowest > 0 && [1, 100, 1000, 10_000].some((base) => startsNear(base, profile)))
    return isPercent ? 'unclear' : 'prices';
  if (isPercent || (isHeaded && hintsPercent(hints))) return 'cumulative';
  return isHeaded && hintsReturn(hints) && !hintsPrice(hints) ? 'unclear' : undefined;
}

/** Whether values build up within each year and start again in January. Smooth returns do not restart like that. */
function restartsEachYear({ days, values }: RawSeries): boolean {
  let [all, steps, firsts, turns] = [0, 0, 0, 0];
  let [before, turnCount, yearEnd] = [NaN, 0, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!isPresent(value)) continue;
    all += value * value;
    const step = (value - before) * (value - before);
    if (days[row] <= yearEnd) steps += step;
    else {
      yearEnd = lastDayOf((yearOf(monthOfDay(days[row])) + 1) * MONTHS_PER_YEAR - 1);
      if (isPresent(before)) [turns, firsts, turnCount] = [turns + step, firsts + value * value, turnCount + 1];
    }
    before = value;
  }
  return turnCount >= 2 && steps < all * 0.45 && turns > firsts * 4;
}

function guessYearToDate(series: RawSeries, profile: NumberProfile, table: TableHints): Guess | undefined {
  if (table.frequency === 'yearly') return undefined;
  if (hintsYearToDate(series.hints) && !hintsPrice(series.hints.replace(/index/i, ''))) return 'year-to-date';
  const mayBeReturns = profile.negativeShare > 0 || series.isPercent;
  return mayBeReturns && table.frequency === 'monthly' && restartsEachYear(series) ? 'restarting' : undefined;
}

function guessYield(series: RawSeries, profile: NumberProfile, table: TableHints): Guess | undefined {
  const { name, heading, hints, description, isPercent, hasGenericName } = series;
  if (!isSmooth(profile, table)) return table.isCurve && isTenor(name) && profile.step < 0.2 ? 'unclear' : undefined;
  if (profile.level >= HIGHEST_YIELD * 100) return undefined;
  const isRate = (label: string): boolean =>
    (hintsYield(label) || isYieldTicker(label)) &&
    !hintsFundOfYields(label) &&
    !hintsReturn(label) &&
    !hintsExchangeRate(label);
  if (hintsBasisPoints(hints) && !hintsReturn(hints)) return isRate(name) || table.isCurve ? 'yield' : 'levels';
  if (table.saysBasisPoints && (table.isCurve || isRate(name))) return 'yield';
  if (profile.level >= HIGHEST_YIELD || (hasGenericName && /nav/i.test(heading))) return undefined;

  const isInPercent = isPercent || hintsPercent(hints);
  if (isInPercent && hintsYearly(hints) && !hintsReturn(hints)) return 'yield';
  if (hintsCash(hints) && !/yield/i.test(hints)) return undefined;
  if (table.isCurve && isTenor(name)) return 'yield';
  const hasTenor = mentionsTenor(name) && !hintsFundOfYields(name) && !/return|perf|index|price/i.test(name);
  if (hasTenor && (mentionsIssuer(name) || table.saysYields || isRate(name))) return 'yield';
  // Under a currency's name, a plain "rate" may be either kind.
  if (currencyCodes().has(name) && /^(mid |spot )?(rate|taux|tasso)$/i.test(hints) && !table.saysPercent)
    return 'unclear';
  // Alone, it is more often an exchange rate where it has four decimals.
  if (
    namesBareRate(hints) &&
    !table.saysYields &&
    !table.saysPercent &&
    !isPercent &&
    profile.level > 0.5 &&
    hasFineDecimals(series)
  )
    return 'unclear';
  // A file called "rates" may as well hold exchange rates.
  if (hasGenericName ? isRate(name.replace(/rates?/gi, '')) : isRate(name)) return 'yield';
  if (!hasGenericName && !hintsPrice(hints) && (isRate(heading) || isRate(description))) return 'yield';
  if (hintsReturn(hints) || (hintsPrice(hints) && !hasGenericName) || namesCurrencyPair(name)) return undefined;
  if (isInPercent && hintsEconomicRate(`${name} ${description}`)) return 'levels';
  if (table.saysYields && profile.level < 25 && !hintsFundOfYields(name) && !currencyCodes().has(name))
    return table.saysPercent || isInPercent ? 'yield' : 'unclear';
  if (isInPercent && isTooLargeForCash(series, profile, table) && profile.count >= 3) {
    if (startsNear(0, profile) || profile.count < FEWEST_TO_SHOW_A_PATH) return undefined;
    return profile.level < HIGHEST_USUAL_YIELD ? 'yield' : 'wandering';
  }
  return hasTenor && profile.level < 20 && !/^3M\b/.test(name) ? 'unclear' : undefined;
}

/**
 * Whether each value stays close to the one before, and they either start from zero or are too large to be the returns
 * of cash.
 */
function isWandering(series: RawSeries, profile: NumberProfile, table: TableHints): boolean {
  const { count, roughness, first, second, step, negativeShare } = profile;
  if (count < FEWEST_TO_SHOW_A_PATH || step === 0 || hintsCash(series.hints)) return false;
  if (!isTooLargeForCash(series, profile, table) || (hintsPrice(series.hints) && !series.isPercent)) return false;
  if (first === 0) return roughness < 0.45 && second !== 0 && Math.abs(second) <= 6 * step;
  const seemsReturns =
    series.isPercent || hintsPercent(series.hints) || (negativeShare > 0.02 && startsNear(0, profile));
  return roughness < 0.2 && seemsReturns;
}

function guessPlainForm(series: RawSeries, profile: NumberProfile, table: TableHints): Guess {
  const { hints, name, isPercent, hasGenericName } = series;
  const { negativeShare, level } = profile;
  const steady = isSteady(profile, table);
  const swingsAroundZero = negativeShare > 0 && (!steady || profile.count < 6);
  const [saysPrice, saysReturn] = [hintsPrice(hints), hintsReturn(hints)];
  if (
    hintsCash(hints) &&
    (steady || negativeShare < 0.1) &&
    !saysPrice &&
    !saysReturn &&
    level < 25 &&
    !/yield/i.test(hints)
  )
    return 'unclear';
  const saysLevel =
    (hintsLevel(hints) && !/fund|etf|\btr\b/i.test(hints) && !saysReturn) || (table.saysLevels && !saysPrice);
  if (!saysLevel && isWandering(series, profile, table)) return 'wandering';
  if (isPercent) return 'returns';
  // A short label in capitals is a ticker, whatever word it spells.
  if (saysLevel && !(swingsAroundZero && /^[A-Z]{1,5}$/.test(name))) return 'levels';
  if (swingsAroundZero && negativeShare > 0.02) return 'returns';
  if (negativeShare > 0.02) return saysReturn ? 'returns' : 'unclear';
  // A rate or a spread can dip below zero; a price cannot.
  if (profile.lowest < 0 && steady && level < 25 && !hintsPrice(hasGenericName ? hints : name)) return 'levels';
  const isTooHighForInterest = namesBareRate(hints) && currencyIn(hints.toUpperCase()) && level >= HIGHEST_YIELD;
  if (namesCurrencyPair(name) || hintsExchangeRate(hints) || isTooHighForInterest) return 'exchange-rates';
  if (hintsBasisPoints(hints)) return 'returns';
  if (saysReturn && !saysPrice)
    return !steady || level < LOWEST_PLAIN_PRICE ? 'returns' : level > 20 ? 'prices' : 'unclear';
  // A lone percent sign is a unit, which an index does not have. One after a number is part of a name.
  if (saysPrice && steady && /(?<![\d\s])\s*%/.test(hints) && /index/i.test(hints)) return 'wandering';
  if (saysPrice && (steady || !/index/i.test(hints))) return 'prices';
  if (steady) return level >= LOWEST_PLAIN_PRICE && !hintsPercent(hints) ? 'prices' : level > 50 ? 'prices' : 'unclear';
  return level < LOWEST_PLAIN_PRICE ? 'returns' : level > 20 ? 'prices' : 'unclear';
}

/** What one column seems to hold, from its heading and its own numbers. */
export function guessForm(series: RawSeries, profile: NumberProfile, table: TableHints): Guess {
  const { hints, isPercent } = series;
  if (series.events.some(({ role }) => isFlowRole(role))) return 'account-values';
  if (namesStatistic(hints)) return 'levels';
  if (profile.isFlag && !isPercent && !hintsPrice(hints) && !hintsReturn(hints)) return 'levels';
  if (hintsCount(hints) && !hintsPrice(hints) && profile.lowest >= 0 && isWhole(series)) return 'levels';
  const isPair = series.pair ?? (profile.lowest > 0 && !isPercent && !hintsReturn(hints) && pairIn(series.name));
  if (isPair && isSteady(profile, table)) return 'exchange-rates';
  const saysLog = table.saysLog || hintsLogReturn(hints);
  const guess =
    series.isForOwnPeriod && hintsReturn(hints) && !hintsPrice(hints)
      ? 'returns'
      : ((hintsYearToDate(hints) ? guessYearToDate(series, profile, table) : undefined) ??
        guessCumulative(series, profile, table) ??
        guessYield(series, profile, table) ??
        guessYearToDate(series, profile, table) ??
        guessPlainForm(series, profile, table));
  if (!saysLog) return guess;
  // Log prices and summed log returns cannot be stored in any form.
  return guess === 'returns' ? 'log-returns' : hintsLogReturn(hints) ? 'unclear' : guess;
}
