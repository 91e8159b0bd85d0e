import { listed, quoted } from '../../../contract/basics/wording';
import type { FileKind } from '../../../contract/data/import-choices';
import { VALUE_FORM_LABELS, type ValueForm } from '../../../contract/data/value-forms';
import type { RawSeries } from '../../layout/raw-series';
import type { ReadContext } from '../../read-context';
import { currencyCodes } from '../../values/numbers';
import { namesBareRate } from '../../vocabulary/currencies';
import { hintsCumulative, hintsReturn } from '../../vocabulary/hints';
import { formQuestion, type Clues, type Guess } from './clues';
import { guessForm, type TableHints } from './guess-form';
import { followMajority } from './majority';
import { profileOf } from './number-profile';
import { kindOfForm } from './stored-values';
import { returnForms, yieldForms } from './units';

/** A path that sets out from exactly zero is a cumulative return, if its heading or a second such path bears that out. */
function settleWandering(clues: Clues[]): void {
  const fromZero = clues.filter(({ guess, first }) => (guess === 'wandering' || guess === 'cumulative') && first === 0);
  for (const each of fromZero) {
    const { isPercent, hints } = each.series;
    if (fromZero.length > 1 || (each.roughness < 0.25 && (isPercent || hintsReturn(hints)))) each.guess = 'cumulative';
  }
}

/** The kind of file that the user has chosen overrides what its columns seem to hold. */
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
const CODES = 'The headers are currency codes.';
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
  'exchange-rates': CODES,
  'rates-in-base': CODES,
  'rates-per-base': CODES,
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
  const chosenRates = chosen.flatMap((form, index) =>
    form && kindOfForm(form) === 'exchange-rates' ? all[index].name : [],
  );
  followMajority(clues, chosenRates);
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
