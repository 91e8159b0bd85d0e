import { listed, quoted } from '../../contract/basics/wording';
import type { NoteExhibit } from '../../contract/exhibits/exhibit';
import { dateLabel } from '../../display/languages/reader';
import { advised, notes } from '../building/exhibits';
import { asOfWords, type ShownPortfolios } from './shown-portfolios';

function unusedValueNotes(shown: ShownPortfolios): NoteExhibit[] {
  const { unusedValueOf, money, value } = shown;
  if (unusedValueOf === undefined) return [];
  const sentence = `Its worth is of ${dateLabel(unusedValueOf)}, from which the value at ${asOfWords(shown)} cannot be told. Amounts are for each ${money(value)}.`;
  return advised(notes('value-unknown', 'Its value is left out', 'plain', [sentence]), [
    'Enter its worth at the end of a month within its history and the period shown.',
  ]);
}

function otherCurrencyNotes({ facts, nameOf }: ShownPortfolios): NoteExhibit[] {
  const cases = facts.otherCurrencies.map(
    ({ series, taken, stated }) => `${quoted(nameOf(series))} in ${taken} and not ${stated}`,
  );
  if (cases.length === 0) return [];
  const sentence = `The prices are taken in another currency than a table of facts gives: ${listed(cases)}.`;
  return advised(notes('fact-currency', 'Check the currency', 'plain', [sentence]), [
    `${sentence} If the table is right about the prices, set the currency under Data, "Name and facts".`,
  ]);
}

/** What the user must know before trusting a portfolio's amounts. */
export function moneyNotes(shown: ShownPortfolios): NoteExhibit[] {
  return [...unusedValueNotes(shown), ...otherCurrencyNotes(shown)];
}
