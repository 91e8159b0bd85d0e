import { isPresent } from '../../../core/stats/basics/missing';
import { median } from '../../../core/stats/basics/quantile';
import { currencyCodes } from '../../values/numbers';
import { RETURN_FIELDS, isReturnField, mentionsDistribution } from '../../vocabulary/fields';
import { hintsCash, hintsPrice } from '../../vocabulary/hints';
import { namesBenchmark } from '../../vocabulary/labels';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import { rankOf, type Candidate, type ColumnGroup, type Roles } from './candidates';
import { findDerivations, type Derivation } from './derived-columns';
import { statementRoles } from './flow-roles';
import { LEAST_NET_ASSETS, priceBesideSize } from './fund-size';
import { payoutRoles } from './payout-roles';
import { findClose } from './quote-columns';

const LEAST_VOLUME = 500;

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

/** A volume, a fund's size or a statistical office's constant, beside the one series that a table is about. */
function isSideOf(main: Candidate, candidate: Candidate, constantCount: number): boolean {
  const { field, label, level, tick, isConstant, isPriceLike, isSparse, amounts } = candidate;
  if (field === 'statistical') return true;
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
  return (
    isVolume ||
    (field === 'companion' && !/^[A-Z]{2,4}$/.test(label)) ||
    (level >= LEAST_NET_ASSETS && level >= main.level * 1000)
  );
}

/** Where only one column is left once the sides are set aside, that one. */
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

/** The role of each of one instrument's columns, or of each column of a narrow table. Those left out are series. */
export function groupRoles(group: ColumnGroup): Roles {
  const { candidates, isFieldTable, isOneInstrument } = group;
  const derivations = findDerivations(group);
  const isOutranked = ({ side, main }: Derivation): boolean =>
    !(isFieldTable && rankOf(side) < 2 && rankOf(side) < rankOf(main)) &&
    !(side.field === 'close' && main.field === 'quote');
  const derived = derivations.filter(isOutranked).map(({ side }) => side);
  const roles: Roles = new Map(derived.map((side) => [side, 'ignore']));
  // Units in issue or investors leave no doubt that the money paid in is the fund's, and not an account's.
  const statement =
    group.chosenRoles.length === 0 && priceBesideSize(candidates)
      ? null
      : statementRoles(
          group,
          candidates.filter((each) => !roles.has(each) || each.field === 'opening-value'),
        );
  if (statement) return new Map([...roles, ...statement]);

  const open = candidates.filter((each) => !roles.has(each));
  const withChange = derivations.map(({ main }) => main);
  const fullerReturns = derivations.find(
    ({ side }) => derived.includes(side) && isReturnField(side.field) && side.isPriceLike,
  )?.main;
  const labelled = isFieldTable
    ? fullerReturns?.isPriceLike === false
      ? fullerReturns
      : fullestField(open)
    : undefined;
  const close = !labelled || rankOf(labelled) >= RETURN_FIELDS.indexOf('bid') ? findClose(open, withChange) : undefined;
  const fundPrice = close || labelled ? undefined : priceBesideSize(open);
  const main = close ?? labelled ?? fundPrice ?? loneSeries(open);
  const isQuoteHistory =
    (close ?? fundPrice) !== undefined ||
    (labelled !== undefined &&
      (isOneInstrument || candidates.some(({ field }) => field === 'quote' || field === 'companion')));
  const constantCount = open.filter(({ isConstant }) => isConstant).length;

  const isSeries = (each: Candidate): boolean => {
    if (each === main || each.isWanted) return true;
    if (!main) return each.field !== 'statistical';
    if (!each.field && !isOneInstrument && namesBenchmark(each.label) && each.isPriceLike) return true;
    if (isQuoteHistory || isSideOf(main, each, constantCount)) return false;
    return !labelled || !each.field || each.field === main.field || each.field === 'distribution-yield';
  };
  const mayPay = (each: Candidate): boolean =>
    (each.field
      ? !['total-return', 'adjusted', 'return', 'cumulative', 'distribution', 'distribution-yield', 'splits'].includes(
          each.field,
        )
      : true) &&
    (each === main
      ? each.isPriceLike || each.values.length === 0
      : each.isPriceLike &&
        !each.isSparse &&
        !each.isStepwise &&
        !mentionsDistribution(each.label) &&
        !(main && labelled && each.field !== main.field));
  const owners = open.filter((each) => isSeries(each) && mayPay(each));
  const payouts = payoutRoles(
    owners,
    open.filter((each) => each !== main && !owners.includes(each)),
    group,
  );
  for (const each of open) roles.set(each, payouts.get(each) ?? (isSeries(each) ? 'value' : 'ignore'));
  return roles;
}
