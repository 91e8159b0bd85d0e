import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Basis } from '../../contract/data/dataset';
import { optionsOf } from '../questions';
import type { ReadContext } from '../read-context';
import { hintsCash } from '../vocabulary/hints';
import { wordsOf, mentions } from '../vocabulary/matching';

const FACTOR = /^(smb|hml|rmw|cma|mom|umd|wml|pr1yr|(st|lt) rev|bab|qmj|r (mkt|me|ia|roe|eg))$/;
const MARKET_OVER_CASH = /^(mkt|market|rm) ?rf$/;
/** Some authors use these names for the market over cash, and others for its total return. */
const MARKET = /^(mkt|market|rm)( ret(urn)?s?)?$/;

const saysExcess = mentions('excess( ret(urn)?s?)?$');

/** CMA is also a bank's ticker, so one factor's name among many other names proves nothing. */
function holdsFactors(names: readonly string[], words: readonly string[]): boolean {
  return (
    words.some((each) => MARKET_OVER_CASH.test(each)) ||
    (words.includes('smb') && words.includes('hml')) ||
    words.filter((each) => FACTOR.test(each)).length >= names.filter((name) => !hintsCash(name)).length / 2
  );
}

function marketBasis(name: string, context: ReadContext): Basis {
  const { choices, isUpdate } = context;
  // An update keeps the basis that is stored.
  if (choices.market || isUpdate) return choices.market ?? 'total';
  // Only "MKT" is usually over cash. The other names keep the reading that study files rely on.
  if (!wordsOf(name).startsWith('mkt')) {
    context.note(
      `${quoted(name)} was read as a total return. Beside factors it may be a return over cash: if it is, say so.`,
    );
    return 'total';
  }
  throw new InputError(
    `${quoted(name)} stands beside factors, where it may be the market's return over cash or its total return.`,
    'Say which it is. The source of the file should tell you.',
    optionsOf('market', { excess: 'The market over cash', total: 'The market’s total return' }),
  );
}

/**
 * Each series' basis: the one in `settled`, or else over cash for the factors of a file of factors, and for series that say
 * so. A market that could be either is asked about, or gets a note.
 */
export function decideBases(
  names: readonly string[],
  settled: readonly (Basis | undefined)[],
  preamble: string,
  context: ReadContext,
): Basis[] {
  const words = names.map(wordsOf);
  const isFactorFile = holdsFactors(names, words);
  const hasMarketOverCash = words.some((each) => MARKET_OVER_CASH.test(each));
  const saysSelfFinancing = /self-financing|AQR[^]*(excess returns|long\/short)/i.test(preamble);
  const detected = (name: string, own: string): Basis => {
    if (saysExcess(name) || (saysSelfFinancing && !hintsCash(name))) return 'excess';
    if (!isFactorFile) return 'total';
    if (FACTOR.test(own) || MARKET_OVER_CASH.test(own)) return 'excess';
    return MARKET.test(own) && !hasMarketOverCash ? marketBasis(name, context) : 'total';
  };
  return names.map((name, index) => settled[index] ?? detected(name, words[index]));
}
