import { quoted } from '../../../contract/basics/wording';
import { isDistributionRole, type Role } from '../../../contract/data/import-choices';
import { median } from '../../../core/stats/basics/quantile';
import { currencyIn } from '../../vocabulary/currencies';
import { mentionsDistribution } from '../../vocabulary/fields';
import { hintsLevel, hintsPercent, hintsYearly, isInCents } from '../../vocabulary/hints';
import { hintsFundOfYields } from '../../vocabulary/yields';
import { ownerAmong, roleQuestion, type Candidate, type ColumnGroup, type Roles } from './candidates';
import { stepsOf, type History } from './history';
import { CERTAIN, LIKELY, evidenceOfJumps } from './move-fit';

/** Of a year's distributions, as a share of the price. */
const YIELDS = { least: 0.004, usual: 0.13, rare: 0.18, beyondBelief: 0.25 };
const LARGEST_PAYOUT = 0.5;

/** Each amount as a share of the price on or before its day: their median, and their sum over a year. */
function sharesOfPrice(
  { values }: Candidate,
  owner: Candidate,
  { rowsPerYear }: History,
): { each: number; yearly: number } {
  const shares: number[] = [];
  for (let row = 0, price = owner.level; row < values.length; row++) {
    if (owner.values[row] > 0) price = owner.values[row];
    if (values[row] > 0) shares.push(values[row] / price);
  }
  return { each: median(shares), yearly: (median(shares) * shares.length * rowsPerYear) / values.length };
}

/** How well the price's falls fit the amounts: as they are written, and as cents. */
function evidenceOfFalls({ values }: Candidate, owner: Candidate, history: History): number[] {
  return [-1, -0.01].map((multiple) => evidenceOfJumps(owner, values, multiple, history));
}

/**
 * An amount on every row may be a payment on every row, a yearly rate, or a sum in cents. Only its size can tell which.
 */
function roleOfSteadyAmounts(candidate: Candidate, owner: Candidate, { history }: ColumnGroup): Role {
  const { each, yearly } = sharesOfPrice(candidate, owner, history);
  const isInCentsAlone = isInCents(candidate.hints) && !isInCents(owner.hints);
  if (
    hintsYearly(candidate.hints) &&
    !isInCentsAlone &&
    (!/rate|rendite|taux/i.test(candidate.label) || candidate.level > YIELDS.beyondBelief * 100) &&
    each <= YIELDS.usual
  )
    return 'distribution-yearly';
  if (!hintsYearly(candidate.hints)) {
    if (isInCentsAlone && !(yearly / 100 > YIELDS.rare)) return 'distribution-cents';
    if (!(yearly > YIELDS.usual)) return 'distribution';
    const [asWritten, inCents] = evidenceOfFalls(candidate, owner, history);
    if (asWritten > CERTAIN && asWritten > inCents) return 'distribution';
    const [first, last] = [owner.amounts[0], owner.amounts[owner.amounts.length - 1]];
    // A price that really paid out this much would have fallen close to zero.
    const wastes = Math.log(last / first) < (-0.5 * yearly * owner.values.length) / history.rowsPerYear;
    const isMonthly = history.rowsPerYear < 15;
    if (
      yearly > YIELDS.rare &&
      each <= YIELDS.usual &&
      isMonthly &&
      !wastes &&
      !isInCentsAlone &&
      !/rate/i.test(candidate.label)
    )
      return 'distribution-yearly';
    if (each > YIELDS.beyondBelief && yearly / 100 <= YIELDS.usual && isMonthly) return 'distribution-cents';
  }
  throw roleQuestion(
    candidate,
    `has an amount on every row, and it is not clear what was paid on ${quoted(owner.label)}`,
    ['distribution-yearly', 'distribution-yield', 'distribution', 'distribution-cents', 'ignore'],
  );
}

function roleOfLabelled(candidate: Candidate, owner: Candidate, group: ColumnGroup): Role {
  const { amounts, isSparse, hints, label } = candidate;
  const isInCentsAlone = isInCents(hints) && !isInCents(owner.hints);
  if (amounts.length === 0) return isInCentsAlone ? 'distribution-cents' : 'distribution';
  if (!isSparse && amounts.length > 2) return roleOfSteadyAmounts(candidate, owner, group);
  if (isInCentsAlone) return 'distribution-cents';
  if (isInCents(owner.hints) && currencyIn(label)) return 'distribution';
  const { each, yearly } = sharesOfPrice(candidate, owner, group.history);
  const [asWritten, inCents] = evidenceOfFalls(candidate, owner, group.history);
  const isTooLarge = each > LARGEST_PAYOUT || (amounts.length > 1 && yearly > YIELDS.beyondBelief);
  if (asWritten > Math.max(inCents, 0) + LIKELY) return 'distribution';
  if (
    inCents > asWritten + LIKELY &&
    (inCents > LIKELY || (isTooLarge && yearly / 100 >= YIELDS.least && inCents > -LIKELY && !hintsYearly(hints)))
  )
    return 'distribution-cents';
  if (
    each > LARGEST_PAYOUT ||
    (hintsYearly(hints) && amounts.length > 1 && isTooLarge) ||
    (isTooLarge && asWritten < -CERTAIN)
  )
    throw roleQuestion(candidate, `is far more than ${quoted(owner.label)} falls by`, [
      'distribution-cents',
      'distribution',
      'ignore',
    ]);
  if (asWritten < -CERTAIN)
    group.context.note(
      `${quoted(owner.label)} does not fall on the days of ${quoted(label)}. If it already includes them, have that column ignored.`,
    );
  return 'distribution';
}

/**
 * A column under no known heading is a distribution if it is empty except on days when the price drops by the same
 * amount.
 */
function roleOfUnlabelled(
  candidate: Candidate,
  owner: Candidate,
  group: ColumnGroup,
  isAlone: boolean,
): Role | undefined {
  const { amounts, isSparse, hasZeros, isPriceLike, isStepwise } = candidate;
  if (!isSparse || amounts.some((amount) => amount < 0)) return undefined;
  const { each } = sharesOfPrice(candidate, owner, group.history);
  const [asWritten, inCents] = evidenceOfFalls(candidate, owner, group.history);
  const isFlag = amounts.every((amount) => amount === 1);
  const isConstant = amounts.length > 2 && amounts.every((amount) => amount === amounts[0]);
  // Another fund, priced less often, has a new price each time and no zeros between.
  const mayBeFund = isPriceLike && !hasZeros && !isStepwise && !isConstant && amounts.length >= 6;
  const needed = isAlone && !mayBeFund && !isFlag ? LIKELY : CERTAIN;
  if (asWritten > needed && asWritten >= inCents) return 'distribution';
  if (inCents > needed && !isFlag) return 'distribution-cents';
  const couldBe =
    (isConstant && each / 100 < 0.1) ||
    (each < LARGEST_PAYOUT && asWritten > -LIKELY) ||
    (!mayBeFund && each / 100 < 0.1 && each / 100 > 0.001 && inCents > 0);
  if (isAlone && couldBe && !isFlag && !hintsLevel(candidate.label) && (!mayBeFund || owner.field))
    throw roleQuestion(candidate, `may be what ${quoted(owner.label)} paid out`, [
      'distribution',
      'distribution-cents',
      'value',
      'ignore',
    ]);
  return undefined;
}

/** 1, 0 or nothing on most days, and on the others the factor by which the price moves. */
function isSplitFactor({ values, amounts }: Candidate, owner: Candidate, history: History): boolean {
  if (amounts.length === 0 || amounts.some((amount) => amount < 0)) return false;
  const steps = stepsOf(owner.values, history);
  const fits = (factorAt: (before: number, after: number) => number): boolean => {
    const events = steps
      .map(([before, after]) =>
        [Math.log(factorAt(before, after)), Math.log(owner.values[after] / owner.values[before])].map(Math.abs),
      )
      .filter(([factor]) => factor > 0 && Number.isFinite(factor));
    const large = events.filter(([factor]) => factor > Math.log(1.4));
    return (
      large.length > 0 &&
      events.length <= steps.length / 5 &&
      large.every(([factor, move]) => Math.abs(move - factor) < factor / 4)
    );
  };
  return fits((_, after) => values[after]) || fits((before, after) => values[after] / values[before]);
}

/** Downloads that write 0 for "no split" have adjusted their close for dividends as well, unless its falls show otherwise. */
function isAlreadyPaidIn(candidate: Candidate, owner: Candidate, splits: Candidate, history: History): boolean {
  const falls = evidenceOfJumps(owner, candidate.values, -1, history);
  const writesOnes = splits.amounts.length > splits.values.length / 2;
  return writesOnes ? falls < -CERTAIN : falls < CERTAIN;
}

/** Finds, among `others`, the distributions and splits of the prices in `owners`. */
export function payoutRoles(owners: readonly Candidate[], others: readonly Candidate[], group: ColumnGroup): Roles {
  const roles: Roles = new Map();
  const isAlone = owners.length === 1 && (group.isFieldTable || group.candidates.length <= 3);
  const splits = group.candidates.find(({ field }) => field === 'splits');
  for (const candidate of others) {
    const owner = ownerAmong(owners, candidate.column);
    if (!owner || candidate.isWanted) continue;
    const { field, label, isSparse, isPriceLike, amounts } = candidate;
    const isOwnField = isAlone && (owner.field !== undefined || (group.candidates.length === 2 && field !== undefined));
    // "Income" and "Dividend" are also the names of funds.
    const isTooSmallForAFund = candidate.level < owner.level * 0.02;
    const isLabelled =
      (field === 'distribution' ||
        (!field && mentionsDistribution(label) && !hintsFundOfYields(label.replace(/dividend/i, '')))) &&
      (amounts.length === 0 ||
        (isSparse && (!isPriceLike || candidate.level < owner.level * 0.15)) ||
        (field ? (isOwnField && !/^[A-Z]{3}$/.test(label)) || group.isFieldTable : isOwnField && isTooSmallForAFund));
    const isYield = field === 'distribution-yield' || (isLabelled && hintsPercent(candidate.hints));
    if (field === 'splits' || (!field && !isLabelled && isSplitFactor(candidate, owner, group.history)))
      roles.set(candidate, 'split');
    else if (isYield) {
      const isOnlyHint = group.candidates.every(
        (each) => each === owner || each === candidate || (each.field && each.field !== 'distribution'),
      );
      if (isOwnField && isOnlyHint && amounts.length > 0 && ![...group.given.values()].some(isDistributionRole))
        throw roleQuestion(candidate, `could be added to ${quoted(owner.label)}, unless that already includes it`, [
          'distribution-yield',
          'ignore',
          'value',
        ]);
    } else if (isLabelled)
      roles.set(
        candidate,
        splits && isAlreadyPaidIn(candidate, owner, splits, group.history)
          ? 'ignore'
          : roleOfLabelled(candidate, owner, group),
      );
    else if (!field) {
      const role = roleOfUnlabelled(candidate, owner, group, isAlone);
      if (role) roles.set(candidate, role);
    }
  }
  return roles;
}
