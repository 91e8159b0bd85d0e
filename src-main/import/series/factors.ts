import type { Basis } from '../../contract/data/dataset';
import { hintsCash } from '../vocabulary/hints';
import { wordsOf, mentions } from '../vocabulary/matching';

const FACTOR = /^(mkt ?rf|smb|hml|rmw|cma|mom|umd|wml|pr1yr|(st|lt) rev|bab|qmj|r (mkt|me|ia|roe|eg))$/;

const saysExcess = mentions('excess( ret(urn)?s?)?$');

/** Beside factors, some authors' market is over cash and others' is not, under the same name. */
export function namesOpenMarket(name: string): boolean {
  return /^(mkt|market|rm)$/.test(wordsOf(name));
}

/** Which series of returns are self-financing: the known factors of a file that is mostly factors, or those that say so. */
export function detectBases(names: readonly string[], preamble: string): Basis[] {
  const isFactor = names.map((name) => FACTOR.test(wordsOf(name)));
  // CMA is also a bank's ticker, so one such name among many others proves nothing.
  const isFactorFile =
    isFactor.filter(Boolean).length >= names.filter((name) => !hintsCash(name)).length / 2 ||
    names.some((name) => /^mkt ?rf$/.test(wordsOf(name)));
  const saysSelfFinancing = /self-financing|AQR[^]*(excess returns|long\/short)/i.test(preamble);
  return names.map((name, index) =>
    (isFactorFile && isFactor[index]) || saysExcess(name) || (saysSelfFinancing && !hintsCash(name))
      ? 'excess'
      : 'total',
  );
}
