import { quoted } from '../../../contract/basics/wording';
import { isPresent } from '../../../core/stats/basics/missing';
import { median } from '../../../core/stats/basics/quantile';
import { currencyCodes } from '../../values/numbers';
import {
  RETURN_FIELDS,
  isReturnField,
  mentionsDistribution,
  mentionsFundFigure,
  type Field,
} from '../../vocabulary/fields';
import { hintsCash, hintsCount, hintsLevel, hintsPrice } from '../../vocabulary/hints';
import { namesBenchmark } from '../../vocabulary/labels';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import {
  isRunning,
  leftOut,
  rankOf,
  roleQuestion,
  type Candidate,
  type ColumnGroup,
  type Use,
  type Uses,
} from './candidates';
import type { Derivation } from './derived-columns';
import { isSizeOf, isWithCharge, priceAmongCharges, priceBesideSize } from './fund-size';
import { checkOwnReturns } from './own-returns';
import { payoutRoles } from './payout-roles';
import { findClose } from './quote-columns';

const LEAST_VOLUME = 500;
const LARGEST_COUNT = 5000;
const NO_PRICE_OF_A_UNIT: readonly (Field | undefined)[] = [
  'total-return',
  'adjusted',
  'return',
  'cumulative',
  'distribution',
  'distribution-yield',
  'splits',
];

/** The fullest measure of return that has values on most of the rows where any has. Vendors fill a missing one with zeros. */
function fullestField(open: readonly Candidate[]): Candidate | undefined {
  const fields = open.filter(({ field }) => isReturnField(field)).sort((a, b) => rankOf(a) - rankOf(b));
  const most = Math.max(...fields.map(({ amounts }) => amounts.length));
  const anyMoves = fields.some(({ isConstant }) => !isConstant);
  const isFilled = ({ amounts, isConstant, field, values }: Candidate): boolean =>
    !(isConstant && anyMoves && field !== 'close') &&
    (field === 'total-return' && (amounts.some((amount) => amount < 0) || median(amounts) < 0.1)
      ? values.filter(isPresent).length
      : amounts.length) >=
      most * 0.6;
  return fields.find(({ isWanted }) => isWanted) ?? fields.find(isFilled) ?? fields.at(0);
}

function isCompanion({ field }: Candidate): boolean {
  return field === 'companion' || field === 'units';
}

/** Beside one column of returns, small whole numbers count something, such as the stocks in a factor. */
function isCountBeside(main: Candidate, { tick, level, label, field, amounts }: Candidate): boolean {
  const areReturns = isReturnField(main.field) && main.amounts.some((amount) => amount < 0);
  const isCount =
    hintsCount(label) ||
    field === 'units' ||
    (!field && level < LARGEST_COUNT && !hintsLevel(label) && !hintsPrice(label));
  return areReturns && tick === 1 && main.tick < 1 && amounts.length > 0 && isCount && !namesBenchmark(label);
}

/**
 * Whether it is a side figure, such as a volume, a fund's size or a statistical office's constant, beside the table's
 * one series.
 */
function isSideOf(main: Candidate, candidate: Candidate, constantCount: number): boolean {
  const { field, label, level, tick, isConstant, isPriceLike, isSparse, amounts } = candidate;
  if (field === 'statistical' || (main.isPriceLike && mentionsFundFigure(label))) return true;
  if (isCountBeside(main, candidate)) return true;
  if (isConstant && !isSparse) {
    const mayBeAsset =
      hintsCash(label) ||
      hintsYield(label) ||
      hintsFundOfYields(label) ||
      hintsPrice(label) ||
      currencyCodes().has(label) ||
      /money|geld|liquid/i.test(label);
    return (
      !mayBeAsset &&
      (main.field !== undefined ||
        constantCount > 1 ||
        amounts.length === 0 ||
        (tick === 1 && level > 1 && level < 100))
    );
  }
  if (!main.isPriceLike || namesBenchmark(label)) return false;
  const isVolume =
    tick === 1 &&
    !isPriceLike &&
    !isSparse &&
    level >= LEAST_VOLUME &&
    amounts.length >= 5 &&
    amounts.every((amount) => amount > 0);
  return isVolume || (isCompanion(candidate) && !/^[A-Z]{2,4}$/.test(label)) || isSizeOf(main, candidate);
}

/** The only column that is left once the side figures are set aside, if there is just one. */
function loneSeries(open: readonly Candidate[]): Candidate | undefined {
  const constantCount = open.filter(({ isConstant }) => isConstant).length;
  return open.find(
    (main) =>
      !main.isConstant &&
      main.amounts.some((amount) => amount !== 1) &&
      open.every(
        (other) =>
          other === main || other.amounts.length === 0 || other.isSparse || isSideOf(main, other, constantCount),
      ) &&
      !main.isSparse,
  );
}

/** The returns that stand beside the series' prices are checked against them. */
function checkAgainstReturns(main: Candidate, uses: Uses, group: ColumnGroup): void {
  const stated = group.candidates.find((each) => each.field === 'return' && uses.get(each)?.role === 'ignore');
  const hasPayouts = [...uses.values()].some(({ role }) => role !== 'ignore' && role !== 'value');
  if (!stated || !main.isPriceLike || hasPayouts || checkOwnReturns(stated, main, group)) return;
  // Deposits move an account's value and not its return.
  if ((main.field === 'account-value' || (main.field === 'price' && !hintsPrice(main.label))) && !main.isWanted)
    throw roleQuestion(stated, `is not the change in ${quoted(main.label)}, which may include money paid in or out`, [
      'value',
      'ignore',
    ]);
}

/** The rules for prices and returns: one instrument's fullest measure is read, or else each column that is an asset. */
export function seriesUses(group: ColumnGroup, derivations: readonly Derivation[]): Uses {
  const { candidates, isFieldTable, isOneInstrument } = group;
  const derived = derivations.filter(({ isSpare }) => isSpare);
  const uses: Uses = new Map(derived.map(({ side, main }) => [side, leftOut(`it follows from ${quoted(main.label)}`)]));

  const open = candidates.filter((each) => !uses.has(each));
  const withChange = derivations.map(({ main }) => main);
  const fullerReturns = derived.find(({ side }) => isReturnField(side.field) && side.isPriceLike)?.main;
  const fullest = fullerReturns?.isPriceLike === false && isFieldTable ? fullerReturns : fullestField(open);
  const isOfOneFund =
    fullest &&
    open.some(
      (each) => each !== fullest && (isWithCharge(each, fullest) || (isCompanion(each) && isSizeOf(fullest, each))),
    );
  const labelled = isFieldTable || isOfOneFund ? fullest : undefined;
  const close = !labelled || rankOf(labelled) >= RETURN_FIELDS.indexOf('bid') ? findClose(open, withChange) : undefined;
  const fundPrice = close || labelled ? undefined : (priceBesideSize(open) ?? priceAmongCharges(open));
  const main = close ?? labelled ?? fundPrice ?? loneSeries(open);
  const showsOneInstrument = (each: Candidate): boolean =>
    each.field === 'quote' ||
    isCompanion(each) ||
    mentionsFundFigure(each.label) ||
    (labelled?.field === 'close' && isSizeOf(labelled, each));
  const isQuoteHistory =
    (close ?? fundPrice) !== undefined ||
    (labelled !== undefined && (isOneInstrument || candidates.some(showsOneInstrument)));
  const constantCount = open.filter(({ isConstant }) => isConstant).length;

  /** Undefined for a series. */
  const whyLeftOut = (each: Candidate): string | undefined => {
    if (each === main || each.isWanted) return undefined;
    if (each.field === 'statistical') return 'it is a code that describes the figures';
    if (!main || (!each.field && !isOneInstrument && namesBenchmark(each.label) && each.isPriceLike)) return undefined;
    const beside = quoted(main.label);
    if (labelled && !isQuoteHistory && each.field !== main.field && isWithCharge(each, main))
      return `it is ${beside} with a charge`;
    if (!isQuoteHistory && isSideOf(main, each, constantCount))
      return `it is a size, a count or a constant beside ${beside}`;
    if (isQuoteHistory || (labelled && each.field && each.field !== main.field && each.field !== 'distribution-yield'))
      return `it is another figure of the instrument whose ${beside} is read`;
    return undefined;
  };
  const mayPay = (each: Candidate): boolean =>
    !NO_PRICE_OF_A_UNIT.includes(each.field) &&
    (each === main
      ? each.isPriceLike || each.values.length === 0
      : isRunning(each) && !mentionsDistribution(each.label) && !(main && labelled && each.field !== main.field));
  const owners = open.filter((each) => !whyLeftOut(each) && mayPay(each));
  const payouts = payoutRoles(
    owners,
    open.filter((each) => each !== main && !owners.includes(each)),
    group,
  );
  const useOf = (each: Candidate): Use => {
    const [role, why] = [payouts.get(each), whyLeftOut(each)];
    if (role === 'ignore') return leftOut('the prices already include it');
    if (role) return { role, why: each.field ? 'its heading says so' : 'the price moves by it' };
    return why
      ? leftOut(why)
      : { role: 'value', why: each === main ? 'it is the fullest measure of return' : 'it holds figures' };
  };
  for (const each of open) uses.set(each, useOf(each));
  if (main) checkAgainstReturns(main, uses, group);
  return uses;
}
