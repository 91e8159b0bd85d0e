import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Frequency } from '../../contract/data/dataset';
import { VALUE_FORM_LABELS, type ValueForm } from '../../contract/data/value-forms';
import { median } from '../../core/stats/quantile';
import type { RawSeries, RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { currencyCodes } from '../values/numbers';
import { profileOf, type NumberProfile } from './number-profile';
import * as words from '../layout/vocabulary';

/** `returns` does not yet say whether they are in percent; `unclear` waits for the other columns, or for the user. */
type Guess = Exclude<ValueForm, 'returns-percent'> | 'unclear';

interface Clues extends NumberProfile {
  series: RawSeries;
  guess: Guess;
}

/** The mean size of returns below which they are surely decimal, and above which surely percent. */
const RETURN_SIZES: Record<Frequency, { decimal: number; percent: number; perYear: number }> = {
  daily: { decimal: 0.045, percent: 0.12, perYear: 252 },
  weekly: { decimal: 0.08, percent: 0.2, perYear: 52 },
  monthly: { decimal: 0.13, percent: 0.35, perYear: 12 },
  quarterly: { decimal: 0.2, percent: 0.6, perYear: 4 },
  yearly: { decimal: 0.45, percent: 1.5, perYear: 1 },
};
const LOWEST_PLAIN_PRICE = 0.1;

function guessForm(series: RawSeries, profile: NumberProfile, title: string, frequency: Frequency): Guess {
  const { hints, name, isPercent } = series;
  const isSteady = profile.movement < (frequency === 'yearly' || frequency === 'quarterly' ? 0.6 : 0.25);
  const swingsAroundZero = profile.negativeShare > 0 && (!isSteady || profile.count < 6);
  const saysYield =
    words.hintsYield(name) &&
    !words.hintsFundOfYields(name) &&
    !words.hintsReturn(name) &&
    !words.hintsExchangeRate(name);
  if (profile.isFlag && !isPercent && !words.hintsPrice(hints) && !words.hintsReturn(hints)) return 'levels';
  if (
    words.hintsCash(hints) &&
    (isSteady || profile.negativeShare < 0.1) &&
    !words.hintsPrice(hints) &&
    !words.hintsReturn(hints) &&
    profile.level < 25 &&
    !/yield/i.test(hints)
  )
    return 'unclear';
  if (saysYield && isSteady && profile.level < 50)
    return profile.level > 0.2 || isPercent ? 'yield-percent' : 'unclear';
  if (isPercent) return 'returns';
  // A short label in capitals is a ticker, whatever word it spells.
  const saysLevel =
    (words.hintsLevel(hints) && !/fund|etf|\btr\b/i.test(hints) && !words.hintsReturn(hints)) ||
    (title.length < 60 &&
      words.hintsLevel(title) &&
      !words.hintsReturn(title) &&
      !words.hintsPrice(title) &&
      !/fund|etf/i.test(title) &&
      !words.hintsPrice(hints));
  if (saysLevel && !(swingsAroundZero && /^[A-Z]{1,5}$/.test(name))) return 'levels';
  if (swingsAroundZero && profile.negativeShare > 0.02) return 'returns';
  if (profile.negativeShare > 0.02) return words.hintsReturn(hints) && !/cum/i.test(hints) ? 'returns' : 'unclear';
  // A rate or a spread can dip below zero; a price cannot.
  if (profile.lowest < 0 && isSteady && profile.level < 25 && !words.hintsPrice(name)) return 'levels';
  if (words.namesCurrencyPair(name) || words.hintsExchangeRate(hints)) return 'exchange-rates';
  if (words.hintsReturn(hints) && !words.hintsPrice(hints))
    return !isSteady || profile.level < LOWEST_PLAIN_PRICE ? 'returns' : profile.level > 20 ? 'prices' : 'unclear';
  if (words.hintsPrice(hints) && (isSteady || !/index/i.test(hints))) return 'prices';
  if (isSteady) return profile.level >= LOWEST_PLAIN_PRICE ? 'prices' : 'unclear';
  return profile.level < LOWEST_PLAIN_PRICE ? 'returns' : profile.level > 20 ? 'prices' : 'unclear';
}

/** Lets the columns that are clear speak for the rest: the cash rate among factors, or a penny stock among prices. */
function followMajority(clues: Clues[]): void {
  const withGuess = (guess: Guess): Clues[] => clues.filter((each) => each.guess === guess);
  const [returns, prices] = [withGuess('returns'), withGuess('prices')];
  const returnSize = median(returns.map(({ size }) => size));
  const areCurrencies =
    clues.length > 1 && clues.filter(({ series }) => currencyCodes().has(series.name)).length >= clues.length * 0.7;
  const isPanel = prices.length >= 10 && prices.length >= clues.length * 0.9;
  for (const each of clues) {
    const { guess, series, size, negativeShare } = each;
    const mayBeReturns = guess === 'unclear' || (guess === 'prices' && !words.hintsPrice(series.hints));
    if (returns.length >= Math.max(1, prices.length - 1) && mayBeReturns && size <= returnSize * 1.5)
      each.guess = 'returns';
    else if (areCurrencies && negativeShare === 0) each.guess = 'exchange-rates';
    else if (
      negativeShare === 0 &&
      !series.isPercent &&
      ((isPanel && (guess !== 'yield-percent' || /^[A-Z]+$/.test(series.name))) ||
        (guess === 'unclear' && prices.length > clues.length / 2 && !words.hintsCash(series.hints)))
    )
      each.guess = 'prices';
  }
}

function ask(unclear: Clues, isWholeFile: boolean, options: ValueForm[]): InputError {
  const { name, values } = unclear.series;
  const examples = Array.from(values.filter((value) => !Number.isNaN(value)).slice(0, 3), (value) =>
    Number(value.toPrecision(8)),
  );
  return new InputError(
    `It is not clear what ${quoted(name)} holds (${examples.join(', ')}, …).`,
    'Say what kind of values these are.',
    {
      choice: 'values',
      ...(!isWholeFile && { series: name }),
      options: options.map((value) => ({ value, label: VALUE_FORM_LABELS[value] })),
    },
  );
}

/** Decimal or percent, for each column of returns: together, unless a column plainly differs from the others. */
function returnForms(
  returns: Clues[],
  table: RawTable,
  frequency: Frequency,
  isWholeFile: boolean,
): Map<Clues, ValueForm> {
  const { decimal, percent, perYear } = RETURN_SIZES[frequency];
  const bare = returns.filter(({ series }) => !series.isPercent);
  const size = median(bare.map((each) => each.size));
  const titleSaysPercent = words.hintsPercent(table.title) || /-99\.99|CRSP database/.test(table.preamble);
  const losesMoreThanAll = bare.filter(({ lowest }) => lowest < -1).length > bare.length / 2;
  // A money fund's 0.01% a day is as small as a share's decimal returns, but would compound absurdly as one.
  const compoundsAbsurdly =
    bare.some(({ count }) => count >= 20) &&
    median(bare.map(({ mean }) => mean)) * perYear > 1.5 &&
    median(bare.map(({ negativeShare }) => negativeShare)) < 0.2;
  const together =
    titleSaysPercent || size > percent || (size > decimal && losesMoreThanAll)
      ? 'returns-percent'
      : size < decimal && !compoundsAbsurdly
        ? 'returns'
        : null;
  return new Map(
    returns.map((each) => {
      if (each.series.isPercent || words.hintsPercent(each.series.hints)) return [each, 'returns-percent'];
      if (!together) throw ask(each, isWholeFile, ['returns', 'returns-percent']);
      const seemsPercent = together === 'returns' && each.size > percent && each.lowest < -1;
      const seemsDecimal =
        together === 'returns-percent' &&
        !titleSaysPercent &&
        each.size < Math.min(decimal, size / 25) &&
        each.negativeShare > 0.25;
      if (seemsPercent || seemsDecimal) throw ask(each, false, ['returns', 'returns-percent']);
      return [each, together];
    }),
  );
}

const REASONS: Record<ValueForm, string> = {
  prices: 'The values are positive and move in small steps, or the header says so.',
  returns: 'The values lie around zero, and are too small to be percentages.',
  'returns-percent': 'The values are marked as percentages, or are too large to be decimal returns.',
  'yield-percent': 'The header names a rate, and the values move in small steps.',
  levels: 'The header or the values are those of a score, a size or a flag.',
  'exchange-rates': 'The headers are currency codes.',
};

function report(clues: Clues[], forms: ValueForm[], isWholeFile: boolean, context: ReadContext): void {
  const groups = [...Map.groupBy(clues.keys(), (index) => forms[index])].sort((a, b) => b[1].length - a[1].length);
  groups.forEach(([form, members], rank) => {
    if (rank === 0) context.detected('values', form, REASONS[form]);
    const names =
      groups.length === 1 && isWholeFile
        ? ''
        : `: ${listed(
            members.map((index) => quoted(clues[index].series.name)),
            4,
          )}`;
    context.note(`Read as ${VALUE_FORM_LABELS[form].toLowerCase()}${names}.`);
  });
}

/** What each series holds: as the user said, or as its header and its numbers show. Where they do not, the user is asked. */
export function decideForms(
  all: readonly RawSeries[],
  table: RawTable,
  frequency: Frequency,
  context: ReadContext,
): ValueForm[] {
  const named = new Map(context.choices.series?.map(({ name, values }) => [name, values]));
  const chosen = all.map(({ name }) => named.get(name) ?? context.choices.values);
  const scratch = new Float64Array(all[0].values.length);
  const clues = all
    .filter((_, index) => !chosen[index])
    .map((series): Clues => {
      const profile = profileOf(series.values, scratch);
      return { ...profile, series, guess: guessForm(series, profile, table.title, frequency) };
    });
  followMajority(clues);
  const unclear = clues.filter(({ guess }) => guess === 'unclear');
  if (unclear.length > 0)
    throw ask(unclear[0], unclear.length === all.length, [
      'prices',
      'returns',
      'returns-percent',
      'yield-percent',
      'levels',
    ]);
  const returns = clues.filter(({ guess }) => guess === 'returns');
  const scales = returnForms(returns, table, frequency, returns.length === all.length);
  const found = clues.map((each) => scales.get(each) ?? (each.guess === 'unclear' ? 'levels' : each.guess));
  report(clues, found, clues.length === all.length, context);
  let next = 0;
  return chosen.map((form) => form ?? found[next++]);
}
