import { quoted } from '../../../contract/basics/wording';
import { isFlowType, isFlowRole, type Role } from '../../../contract/data/import-choices';
import { typeOfLabel, namesLedgerSide, innerTypeOf, directionIn, namesWorth } from '../../vocabulary/accounts';
import { isFlowField, mentionsFlow } from '../../vocabulary/fields';
import { namesAmount } from '../../vocabulary/labels';
import { hintsYield, hintsFundOfYields } from '../../vocabulary/yields';
import { isRunning, roleQuestion, leftOut, type Candidate, type ColumnGroup } from './candidates';
import { isWithCharge } from './fund-size';
import { CERTAIN, LIKELY } from './move-fit';
import { Statement, FEWEST_TO_SHOW_A_TOTAL, isUnitPrice } from './statement';

/** The kind of flow that a column's heading names. */
export function headedFlow(candidate: Candidate): Role | undefined {
  const { field, label } = candidate;
  if (isFlowField(field)) return field;
  if (field || hintsYield(label) || hintsFundOfYields(label) || isRunning(candidate)) return undefined;
  const isFlow =
    isFlowType(typeOfLabel(label)) || namesLedgerSide(label) || (mentionsFlow(label) && !innerTypeOf(label));
  if (!isFlow) return undefined;
  const direction = /\bnet/i.test(label) ? 0 : directionIn(label);
  return direction === 0 ? 'flow' : direction > 0 ? 'deposit' : 'withdrawal';
}

/** A heading says what a column is. Its numbers only confirm that, or raise a question. */
function readHeaded(statement: Statement, candidate: Candidate, role: Role): void {
  const { account, group } = statement;
  const ask = (doubt: string, ...roles: Role[]): never => {
    throw roleQuestion(candidate, doubt, [...roles, 'ignore']);
  };
  const leave = (why: string): void => void statement.uses.set(candidate, leftOut(why));
  const isTotal = role === 'paid-in' || (isFlowField(candidate.field) && role === 'flow');
  if ((role === 'flow' || role === 'paid-in') && statement.repeats(candidate, role)) {
    group.context.crossChecked(true, `${quoted(candidate.label)} agrees with the other flows.`);
    return leave('it is the sum of the other flows');
  }
  // The types of row, or two rows on one day, account for amounts that the values do not follow.
  if (group.hasTypes)
    return isTotal && statement.flows.size > 0 ? leave('the rows give the flows') : statement.take(candidate, role);
  if (role === 'paid-in' && statement.flows.size > 0) {
    group.context.crossChecked(false, `${quoted(candidate.label)} does not move by the other flows, which were read.`);
    return leave('other columns give the flows');
  }
  if (isTotal && statement.flows.size > 1) ask('is not the sum of the deposits and withdrawals beside it', 'flow');

  const asHeaded = statement.evidence(candidate, role);
  // "Redemption" is also a price, and "Deposits" an asset class.
  const isAsset = !group.isFieldTable && asHeaded < -CERTAIN && statement.evidence(candidate, 'paid-in') < LIKELY;
  if (isRunning(candidate) && role !== 'paid-in' && (isAsset || isWithCharge(candidate, account))) return;
  // "Amount invested" may be each period's, which is small beside the account.
  const isEachPeriods = role === 'paid-in' && (candidate.isSparse || candidate.level < account.level / 5);
  if (isEachPeriods && asHeaded < statement.evidence(candidate, 'flow') + LIKELY)
    ask('may be each period’s amount or a running total', 'flow', 'paid-in');
  const mayRun = role !== 'withdrawal' && statement.mayBeRunningTotal(candidate);
  // No account is paid half of its worth on every date.
  const isAsLarge = candidate.level > account.level / 2 && candidate.amounts.length > FEWEST_TO_SHOW_A_TOTAL;
  if (mayRun && (isAsLarge || statement.evidence(candidate, 'paid-in') > Math.max(asHeaded + LIKELY, -LIKELY)))
    return statement.take(candidate, 'paid-in', 'the value moves by its steps');
  if (role === 'flow' && statement.evidence(candidate, 'outflow') > Math.max(0, asHeaded) + LIKELY)
    ask(`is negative where ${quoted(account.label)} rises by as much`, 'outflow', 'flow');
  // A fund's own subscriptions dwarf its unit price, and do not move it.
  if (isUnitPrice(account) && asHeaded < LIKELY && (candidate.level > account.level * 2 || asHeaded < -CERTAIN)) return;
  if (asHeaded < -CERTAIN)
    ask(`is headed as money paid in or out, but ${quoted(account.label)} does not move by it`, role, 'value');
  const hasNoSigns = candidate.amounts.length > 0 && candidate.amounts.every((amount) => amount > 0);
  if (role === 'flow' && !candidate.field && hasNoSigns && !/\bnet/i.test(candidate.label) && asHeaded < CERTAIN)
    ask('does not say which way the money went', 'deposit', 'withdrawal');
  statement.take(candidate, role);
}

/** Finds which of `others` are the money paid into and out of `account`. */
export function readFlows(account: Candidate, others: readonly Candidate[], group: ColumnGroup): Statement {
  const statement = new Statement(account, group);
  for (const [candidate, role] of group.given) if (isFlowRole(role)) statement.flows.set(candidate, role);
  const headed = others.flatMap((candidate) => {
    const role = headedFlow(candidate);
    return role ? { candidate, role, weight: statement.evidence(candidate, role) } : [];
  });
  // Sums are tried after their parts, and the clearest columns first, since a column's jumps may show only once
  // another's are explained.
  const turnOf = ({ role }: { role: Role }): number => (role === 'paid-in' ? 2 : Number(role === 'flow'));
  for (const { candidate, role } of headed.sort((a, b) => turnOf(a) - turnOf(b) || b.weight - a.weight))
    readHeaded(statement, candidate, role);
  if (statement.flows.size > 0) return statement;

  const amounts =
    others.find(({ label }) => namesAmount(label)) ?? others.find((each) => !each.field && !isRunning(each));
  if (group.hasTypes && amounts) statement.take(amounts, 'flow', 'it holds the amount of each type of row');
  const units = others.find(({ field, isPriceLike, isConstant }) => field === 'units' && isPriceLike && !isConstant);
  const isWorth = namesWorth(account.label) || namesAmount(account.label) || account.field === 'account-value';
  if (units && statement.flows.size === 0 && isWorth && !isUnitPrice(account))
    if (statement.evidence(units, 'units-held') > -CERTAIN)
      statement.take(units, 'units-held', 'units that are bought or sold are money paid in or out');
  return statement;
}
