import { listed, quoted } from '../../../contract/basics/wording';
import type { FileKind } from '../../../contract/data/import-choices';
import { VALUE_FORM_LABELS, type ValueForm } from '../../../contract/data/value-forms';
import { median } from '../../../core/stats/basics/quantile';
import type { RawSeries } from '../../layout/raw-series';
import type { ReadContext } from '../../read-context';
import { currencyCodes } from '../../values/numbers';
import { isOrWasCurrency, namesBareRate, namesCurrencyPair } from '../../vocabulary/currencies';
import {
  hintsBasisPoints,
  hintsCash,
  hintsCumulative,
  hintsPrice,
  hintsReturn,
  hintsUnitPrice,
} from '../../vocabulary/hints';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import { formQuestion, type Clues, type Guess } from './clues';
import { guessForm, isWhole, type TableHints } from './guess-form';
import { profileOf } from './number-profile';
import { returnForms, yieldForms } from './units';

const FEWEST_TO_SHOW_A_COUNT = 8;

/** Lets the columns that are clear speak for the rest: the cash rate among factors, or a penny stock among prices. */
function followMajority(clues: Clues[]): void {
  const withGuess = (guess: Guess): Clues[] => clues.filter((each) => each.guess === guess);
  const [returns, prices, yields] = [withGuess('returns'), withGuess('prices'), withGuess('yield')];
  const returnSize = median(returns.map(({ size }) => size));
  const areCurrencies =
    clues.length > 1 &&
    clues.some(({ series }) => currencyCodes().has(series.name)) &&
    clues.filter(({ series }) => isOrWasCurrency(series.name)).length >= clues.length * 0.7;
  const isPanel = prices.length >= 10 && prices.length >= clues.length * 0.9;
  const areYields = yields.length >= 2 && yields.length >= clues.length * 0.6;
  const hasFractions = [...yields, ...returns].some(({ series }) => !isWhole(series));
  for (const each of clues) {
    const { guess, series, size, negativeShare, level } = each;
    if (['account-values', 'cumulative', 'year-to-date', 'restarting'].includes(guess)) continue;
    const isOpen = guess === 'unclear' || guess === 'wandering';
    const mayBeOther = (): boolean => isOpen || (guess === 'prices' && !hintsPrice(series.hints));
    // Whole numbers among rates or returns count something.
    const isCount = (): boolean =>
      negativeShare === 0 &&
      each.count >= FEWEST_TO_SHOW_A_COUNT &&
      !hintsPrice(series.hints) &&
      !hintsBasisPoints(series.hints) &&
      isWhole(series);
    if (
      hasFractions &&
      (guess === 'yield' ||
        (guess !== 'returns' && each.step < each.level / 200 && level < 5000) ||
        ((isOpen || each.movement > 0.08) && yields.length > 0)) &&
      isCount() &&
      each.roughness > 0
    )
      each.guess = 'levels';
    else if (returns.length >= Math.max(1, prices.length - 1) && mayBeOther() && size <= returnSize * 1.5)
      each.guess = 'returns';
    else if (areCurrencies && (hintsUnitPrice(series.hints) || (guess === 'unclear' && hintsYield(series.hints))))
      continue;
    else if (areCurrencies && negativeShare === 0 && guess !== 'yield') each.guess = 'exchange-rates';
    else if (
      areYields &&
      level < 20 &&
      mayBeOther() &&
      !hintsFundOfYields(series.name) &&
      !namesCurrencyPair(series.name)
    )
      each.guess = isOpen ? 'yield' : 'unclear';
    // A rate under a name that is not known stays close to the rate beside it, where a price goes its own way.
    else if (
      yields.length === 1 &&
      clues.length <= 3 &&
      mayBeOther() &&
      !hintsFundOfYields(series.name) &&
      !namesCurrencyPair(series.name) &&
      level < 20 &&
      Math.abs(level / yields[0].level - 1) < 0.5
    )
      each.guess = 'unclear';
    else if (
      negativeShare === 0 &&
      !series.isPercent &&
      ((isPanel && (guess !== 'yield' || /^[A-Z]+$/.test(series.name))) ||
        (guess === 'unclear' && prices.length > clues.length / 2 && !hintsCash(series.hints)))
    )
      each.guess = 'prices';
  }
}

/** A path that sets out from exactly zero is a cumulative return, if its heading or a second such path bears that out. */
function settleWandering(clues: Clues[]): void {
  const fromZero = clues.filter(({ guess, first }) => (guess === 'wandering' || guess === 'cumulative') && first === 0);
  for (const each of fromZero) {
    const { isPercent, hints } = each.series;
    if (fromZero.length > 1 || (each.roughness < 0.25 && (isPercent || hintsReturn(hints)))) each.guess = 'cumulative';
  }
}

/** What the user says that the file is beats what its columns seem to hold. */
function followKind(clues: Clues[], kind: FileKind | undefined, isWholeFile: boolean): void {
  for (const each of clues) {
    const isRate = each.guess === 'yield' || each.guess === 'exchange-rates';
    if (kind === 'series' && isRate) each.guess = each.guess === 'yield' ? 'unclear' : 'prices';
    if (kind === 'rates' && !isRate && each.guess !== 'levels')
      throw formQuestion(each, isWholeFile, ['exchange-rates', 'yield-percent', 'yield']);
  }
}

function optionsFor({ guess, series, lowest }: Clues): ValueForm[] {
  const mayBeCumulative =
    guess === 'wandering' || lowest <= 0 || hintsReturn(series.hints) || hintsCumulative(series.hints);
  const cumulative: ValueForm[] = mayBeCumulative ? ['cumulative', 'cumulative-percent'] : [];
  const rates: ValueForm[] = currencyCodes().has(series.name) || namesBareRate(series.hints) ? ['exchange-rates'] : [];
  return [...rates, 'prices', 'returns', 'returns-percent', ...cumulative, 'yield-percent', 'levels'];
}

const RUNNING_TOTAL = 'The header says cumulative, or the values set out from zero and each starts from the last.';
const RATE = 'The header names a rate or a term to maturity, and the values move in small steps.';
const YEAR_TO_DATE = 'The header says that each return runs from the start of its year.';
const LOG = 'The header says that the returns are logarithmic.';
const REASONS: Record<ValueForm, string> = {
  prices: 'The values are positive and move in small steps, or the header says so.',
  returns: 'The values lie around zero, and are too small to be percentages.',
  'returns-percent': 'The values are marked as percentages, or are too large to be decimal returns.',
  'returns-bps': 'The header says basis points.',
  'log-returns': LOG,
  'log-returns-percent': LOG,
  cumulative: RUNNING_TOTAL,
  'cumulative-percent': RUNNING_TOTAL,
  'year-to-date': YEAR_TO_DATE,
  'year-to-date-percent': YEAR_TO_DATE,
  'account-values': 'Deposits or withdrawals stand beside the values.',
  yield: RATE,
  'yield-percent': RATE,
  'yield-bps': RATE,
  levels: 'The header or the values are those of a score, a size or a flag.',
  'exchange-rates': 'The headers are currency codes.',
};

function report(clues: Clues[], forms: ValueForm[], isWholeFile: boolean, context: ReadContext): void {
  const groups = [...Map.groupBy(clues.keys(), (index) => forms[index])].sort((a, b) => b[1].length - a[1].length);
  groups.forEach(([form, members], rank) => {
    if (rank === 0) context.detected('values', form, REASONS[form]);
    const names = members.map((index) => quoted(clues[index].series.name));
    const which = groups.length === 1 && isWholeFile ? '' : `: ${listed(names, 4)}`;
    context.note(`Read as ${VALUE_FORM_LABELS[form].toLowerCase()}${which}.`);
  });
}

function formsOf(guess: Guess, members: Clues[], table: TableHints, isWholeFile: boolean): ValueForm[] {
  if (guess === 'unclear' || guess === 'wandering') throw formQuestion(members[0], isWholeFile, optionsFor(members[0]));
  if (guess === 'restarting')
    throw formQuestion(members[0], isWholeFile, ['year-to-date-percent', 'year-to-date', 'returns-percent', 'returns']);
  if (guess === 'yield') return yieldForms(members, table, isWholeFile);
  if (guess === 'returns' || guess === 'log-returns' || guess === 'cumulative' || guess === 'year-to-date')
    return returnForms(guess, members, table, isWholeFile);
  return members.map(() => guess);
}

/** What each series holds: as `chosen` says, or as its header and its numbers show. Where they do not, the user is asked. */
export function decideForms(
  all: readonly RawSeries[],
  chosen: readonly (ValueForm | undefined)[],
  table: TableHints,
  context: ReadContext,
): ValueForm[] {
  const clues = all
    .filter((_, index) => !chosen[index])
    .map((series): Clues => {
      const profile = profileOf(series.values);
      return { ...profile, series, guess: guessForm(series, profile, table) };
    });
  followMajority(clues);
  settleWandering(clues);
  followKind(clues, context.choices.kind, clues.length === all.length);
  const forms = new Map<Clues, ValueForm>();
  for (const [guess, members] of Map.groupBy(clues, (each) => each.guess))
    formsOf(guess, members, table, members.length === all.length).forEach((form, index) =>
      forms.set(members[index], form),
    );
  const found = clues.flatMap((each) => forms.get(each) ?? []);
  report(clues, found, clues.length === all.length, context);
  let next = 0;
  return chosen.map((form) => form ?? found[next++]);
}
