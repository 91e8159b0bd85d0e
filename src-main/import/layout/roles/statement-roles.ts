import { quoted } from '../../../contract/basics/wording';
import { isFlowRole, isFlowType, type Role } from '../../../contract/data/import-choices';
import { sum } from '../../../core/stats/basics/moments';
import { checkOwnReturns } from './own-returns';
import {
  directionIn,
  innerTypeOf,
  namesCost,
  namesLedgerSide,
  namesWorth,
  typeOfLabel,
} from '../../vocabulary/accounts';
import { RETURN_FIELDS, isFlowField, mentionsDistribution, mentionsFlow } from '../../vocabulary/fields';
import { hintsCount, hintsPercent, hintsPrice } from '../../vocabulary/hints';
import { namesAmount, namesBenchmark } from '../../vocabulary/labels';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import {
  NOTHING_YET,
  isRunning,
  leftOut,
  rankOf,
  roleQuestion,
  type Candidate,
  type ColumnGroup,
  type Roles,
  type Use,
  type Uses,
} from './candidates';
import { isWithCharge, priceBesideSize } from './fund-size';
import { stepsOf, type History } from './history';
import { CERTAIN, LIKELY, differencesOf, evidenceOfJumps, totalBetween } from './move-fit';

/** Few unit prices are this large, and few accounts are smaller. */
const LEAST_PLAIN_ACCOUNT = 20_000;
/** As a share of the account, amounts below this cannot change a return that is shown. */
const LEAST_THAT_MATTERS = 1 / 2000;
/** A price that accrues does so in smaller steps than this. */
const LEAST_SAVED = 20;
const FEWEST_TO_SHOW_A_TOTAL = 5;
const ANY_FLOW: Role[] = ['flow', 'deposit', 'withdrawal'];

/** The kind of flow that a column's heading names. */
function headedFlow(candidate: Candidate): Role | undefined {
  const { field, label } = candidate;
  if (isFlowField(field)) return field;
  if (field || hintsYield(label) || hintsFundOfYields(label) || isRunning(candidate)) return undefined;
  const isFlow =
    isFlowType(typeOfLabel(label)) || namesLedgerSide(label) || (mentionsFlow(label) && !innerTypeOf(label));
  if (!isFlow) return undefined;
  const direction = /\bnet/i.test(label) ? 0 : directionIn(label);
  return direction === 0 ? 'flow' : direction > 0 ? 'deposit' : 'withdrawal';
}

/** One account's columns. Their headings say what they are; their numbers only confirm that, or raise a question. */
class Statement {
  readonly flows: Roles = new Map();
  readonly uses: Uses = new Map();
  readonly history: History;

  constructor(
    readonly account: Candidate,
    private readonly group: ColumnGroup,
  ) {
    this.history = group.history;
  }

  /** The jumps that a column would cause in the account's value, were this its role. */
  private jumpsOf({ values, amounts }: Candidate, role: Role): Float64Array {
    if (role === 'paid-in') return differencesOf(values, this.history);
    if (role === 'units-held')
      return differencesOf(values, this.history).map(
        (units, row) => (units * this.account.values[row]) / values[row] || 0,
      );
    const usual = role === 'deposit' || role === 'withdrawal' ? Math.sign(sum(amounts.map(Math.sign))) || 1 : 1;
    return values.map((value) => (value || 0) * usual * (role === 'outflow' || role === 'withdrawal' ? -1 : 1));
  }

  jumps(flows = [...this.flows]): Float64Array {
    const each = flows.map(([candidate, role]) => this.jumpsOf(candidate, role));
    return this.account.values.map((_, row) => sum(each.map((own) => own[row])));
  }

  evidence(candidate: Candidate, role: Role): number {
    return evidenceOfJumps(this.account, this.jumpsOf(candidate, role), 1, this.history, this.jumps());
  }

  /** Whether two sets of amounts are the same between each value and the next. */
  private areAlike(first: Float64Array, second: Float64Array): boolean {
    return stepsOf(this.account.values, this.history).every(
      ([before, after]) =>
        Math.abs(totalBetween(first, before, after) - totalBetween(second, before, after)) <= 2 * this.account.tick,
    );
  }

  /** A net flow or a running total that is the sum of the other flows, or of two of them. */
  private repeats(candidate: Candidate, role: Role): boolean {
    const all = [...this.flows];
    const pairs = all.flatMap((first, place) => all.slice(place + 1).map((second) => [first, second]));
    const own = this.jumpsOf(candidate, role);
    return all.length > 0 && [all, ...pairs].some((some) => this.areAlike(own, this.jumps(some)));
  }

  private mayBeRunningTotal({ isSparse, amounts, level, isConstant }: Candidate): boolean {
    return !isSparse && !isConstant && amounts.every((amount) => amount > 0) && level > this.account.level / 5;
  }

  take(candidate: Candidate, role: Role, why = 'its heading says so'): void {
    this.flows.set(candidate, role);
    this.uses.set(candidate, { role, why });
  }

  readHeaded(candidate: Candidate, role: Role): void {
    const { account, group } = this;
    const ask = (doubt: string, ...roles: Role[]): never => {
      throw roleQuestion(candidate, doubt, [...roles, 'ignore']);
    };
    const leave = (why: string): void => void this.uses.set(candidate, leftOut(why));
    const isTotal = role === 'paid-in' || (isFlowField(candidate.field) && role === 'flow');
    if ((role === 'flow' || role === 'paid-in') && this.repeats(candidate, role)) {
      group.context.crossChecked(true, `${quoted(candidate.label)} agrees with the other flows.`);
      return leave('it is the sum of the other flows');
    }
    // The types of row, or two rows on one day, account for amounts that the values do not follow.
    if (group.hasTypes)
      return isTotal && this.flows.size > 0 ? leave('the rows give the flows') : this.take(candidate, role);
    if (role === 'paid-in' && this.flows.size > 0) {
      group.context.crossChecked(
        false,
        `${quoted(candidate.label)} does not move by the other flows, which were read.`,
      );
      return leave('other columns give the flows');
    }
    if (isTotal && this.flows.size > 1) ask('is not the sum of the deposits and withdrawals beside it', 'flow');

    const asHeaded = this.evidence(candidate, role);
    // "Redemption" is also a price, and "Deposits" an asset class.
    const isAsset = !group.isFieldTable && asHeaded < -CERTAIN && this.evidence(candidate, 'paid-in') < LIKELY;
    if (isRunning(candidate) && role !== 'paid-in' && (isAsset || isWithCharge(candidate, account))) return;
    // "Amount invested" may be each period's, which is small beside the account.
    const isEachPeriods = role === 'paid-in' && (candidate.isSparse || candidate.level < account.level / 5);
    if (isEachPeriods && asHeaded < this.evidence(candidate, 'flow') + LIKELY)
      ask('may be each period’s amount or a running total', 'flow', 'paid-in');
    const mayRun = role !== 'withdrawal' && this.mayBeRunningTotal(candidate);
    // No account is paid half of its worth on every date.
    const isAsLarge = candidate.level > account.level / 2 && candidate.amounts.length > FEWEST_TO_SHOW_A_TOTAL;
    if (mayRun && (isAsLarge || this.evidence(candidate, 'paid-in') > Math.max(asHeaded + LIKELY, -LIKELY)))
      return this.take(candidate, 'paid-in', 'the value moves by its steps');
    if (role === 'flow' && this.evidence(candidate, 'outflow') > Math.max(0, asHeaded) + LIKELY)
      ask(`is negative where ${quoted(account.label)} rises by as much`, 'outflow', 'flow');
    // A fund's own subscriptions dwarf its unit price, and do not move it.
    if (isUnitPrice(account) && asHeaded < LIKELY && (candidate.level > account.level * 2 || asHeaded < -CERTAIN))
      return;
    if (asHeaded < -CERTAIN)
      ask(`is headed as money paid in or out, but ${quoted(account.label)} does not move by it`, role, 'value');
    const hasNoSigns = candidate.amounts.length > 0 && candidate.amounts.every((amount) => amount > 0);
    if (role === 'flow' && !candidate.field && hasNoSigns && !/\bnet/i.test(candidate.label) && asHeaded < CERTAIN)
      ask('does not say which way the money went', 'deposit', 'withdrawal');
    this.take(candidate, role);
  }

  /** The role that would best explain the account's jumps by a column under no known heading, if one plainly does. */
  likeliestRole(candidate: Candidate): Role | undefined {
    const isSigned = candidate.amounts.some((amount) => amount < 0);
    const roles: Role[] = isSigned ? ['flow', 'outflow'] : ['deposit'];
    // A fall by the amount may as well be a distribution, so it needs an account to be a withdrawal.
    if (!isSigned && isAccountLike(this.account)) roles.push('withdrawal');
    if (this.mayBeRunningTotal(candidate) && !isRunning(candidate)) roles.push('paid-in');
    const weights = roles.map((role) => this.evidence(candidate, role));
    // One fund's returns move with another's prices, so a full column must explain most of every move.
    const needed =
      candidate.isSparse || candidate.isStepwise ? CERTAIN : Math.max(CERTAIN, candidate.amounts.length / 2);
    return Math.max(...weights) > needed ? roles[weights.indexOf(Math.max(...weights))] : undefined;
  }

  /** A sum that is paid in so far rises by the same steps, or stands still, where a price never does. */
  isSaved(candidate: Candidate): boolean {
    const steps = stepsOf(candidate.values, this.history).map(
      ([from, to]) => candidate.values[to] - candidate.values[from],
    );
    const distinct = new Set(steps.map((step) => Math.round(step / candidate.tick))).size;
    const isCoarse = Math.max(...steps.map(Math.abs)) > Math.min(candidate.level / 100, LEAST_SAVED);
    return (
      this.mayBeRunningTotal(candidate) &&
      candidate.level < this.account.level * 3 &&
      isCoarse &&
      distinct <= steps.length / 2
    );
  }

  ask(candidate: Candidate): never {
    const isTotal = this.isSaved(candidate) || namesCost(candidate.label);
    const likeliest = this.likeliestRole(candidate) ?? (isTotal ? 'paid-in' : 'flow');
    throw roleQuestion(candidate, 'may be money paid in or out', [
      ...new Set([likeliest, ...ANY_FLOW, 'ignore', 'value'] as const),
    ]);
  }

  /** Every other column is left out for a reason, or asked about. */
  accountFor(candidate: Candidate): Use {
    const { field, label, hints, amounts, values } = candidate;
    const { account, history } = this;
    if (candidate.isWanted || (!field && namesBenchmark(label)))
      return { role: 'value', why: 'it is a series of its own' };
    if (field === 'opening-value') return { role: field, why: 'its heading says so' };
    if (field === 'return' && !this.group.hasTypes) checkOwnReturns(candidate, account, this.group, this.jumps());
    if (amounts.length === 0) return NOTHING_YET;
    if (field === 'return' || field === 'cumulative' || hintsPercent(hints))
      return leftOut('the return is worked out from the values and the flows');
    const type = typeOfLabel(label);
    const flows = this.jumps();
    const gains = differencesOf(account.values, history).map((move, row) => move - flows[row]);
    if (
      this.areAlike(values, gains) ||
      (!isRunning(candidate) && this.areAlike(differencesOf(values, history), gains))
    ) {
      this.group.context.crossChecked(
        true,
        `${quoted(label)} agrees with the gains that the values and the flows give.`,
      );
      return leftOut('it is the gain, which the values and the flows give');
    }
    // The account's value does not move by a trade within it.
    if ((type === 'buy' || type === 'sell') && this.likeliestRole(candidate)) return this.ask(candidate);
    // A pension or a private fund calls what it pays out a distribution.
    if (/^distribu/i.test(label) && [...this.flows.values()].every((role) => role === 'deposit'))
      throw roleQuestion(candidate, 'may be money taken out, or income that stayed in', ['withdrawal', 'ignore']);
    if (type && type !== 'value' && !isFlowType(type))
      return leftOut('it is within the account, and so already in its value');
    if (this.repeats(candidate, 'flow') || this.repeats(candidate, 'paid-in'))
      return leftOut('it is the sum of the flows');
    if (field || namesCost(label) || hintsCount(label)) return leftOut('it is no money paid in or out');
    if (amounts.every((amount) => Math.abs(amount) < account.level * LEAST_THAT_MATTERS)) return NOTHING_YET;
    if (isRunning(candidate) || (!candidate.isSparse && /\bcash\b|liquid/i.test(label)))
      return leftOut(`it is a balance beside ${quoted(account.label)}`);
    return this.ask(candidate);
  }
}

function isUnitPrice(account: Candidate): boolean {
  return account.field !== 'account-value' && (hintsPrice(account.label) || rankOf(account) < 3);
}

function isAccountLike({ field, level }: Candidate): boolean {
  return field === 'account-value' || (level >= LEAST_PLAIN_ACCOUNT && field !== 'close');
}

function readFlows(account: Candidate, others: readonly Candidate[], group: ColumnGroup): Statement {
  const statement = new Statement(account, group);
  for (const [candidate, role] of group.given) if (isFlowRole(role)) statement.flows.set(candidate, role);
  const headed = others.flatMap((candidate) => {
    const role = headedFlow(candidate);
    return role ? { candidate, role, weight: statement.evidence(candidate, role) } : [];
  });
  // Sums come after their parts, and the plainest first, since a column's jumps may show only once another's are explained.
  const turnOf = ({ role }: { role: Role }): number => (role === 'paid-in' ? 2 : Number(role === 'flow'));
  for (const { candidate, role } of headed.sort((a, b) => turnOf(a) - turnOf(b) || b.weight - a.weight))
    statement.readHeaded(candidate, role);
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

/** Numbers alone never make a file an account, but they can make that a question. */
function askIfAnAccount(statement: Statement, open: readonly Candidate[]): void {
  const { account } = statement;
  const isWorth = account.field === 'account-value' || namesWorth(account.label);
  if (!isWorth && open.some((each) => each !== account && rankOf(each) < RETURN_FIELDS.length)) return;
  const unknown = open.filter(
    (each) =>
      each !== account &&
      !each.field &&
      !each.isWanted &&
      !mentionsDistribution(each.label) &&
      !headedFlow(each) &&
      !hintsCount(each.label) &&
      each.level > account.level * LEAST_THAT_MATTERS &&
      each.amounts.some((amount) => amount !== 1),
  );
  const looksPaid = ({ level, isSparse, isStepwise, hasZeros, isPriceLike, amounts }: Candidate): boolean =>
    level < account.level &&
    level >= 10 &&
    (isSparse || (isStepwise && level < account.level / 5)) &&
    (hasZeros || !isPriceLike || isStepwise || amounts.length < 6);
  const doubtful = unknown.find(
    (each) =>
      (!isRunning(each) && statement.likeliestRole(each)) ||
      (open.length <= 4 && isAccountLike(account) && looksPaid(each)) ||
      (open.length <= 4 && (isWorth || account.level >= 1000) && !isUnitPrice(account) && statement.isSaved(each)) ||
      (isWorth && namesCost(each.label) && !each.isConstant),
  );
  if (doubtful) statement.ask(doubtful);
  // Units that are saved up only ever grow, and faster than any cash does.
  const isSavedUp = ({ amounts }: Candidate): boolean =>
    amounts.length > FEWEST_TO_SHOW_A_TOTAL &&
    amounts.every((units, row) => row === 0 || units >= amounts[row - 1]) &&
    amounts[amounts.length - 1] > amounts[0] * (1 + amounts.length / statement.history.rowsPerYear / 5);
  const [other] = unknown;
  if (
    open.length === 1 &&
    other &&
    isWorth &&
    !isUnitPrice(account) &&
    !namesBenchmark(other.label) &&
    isSavedUp(other)
  )
    throw roleQuestion(other, 'may be the units held, or the money paid in so far', [
      'units-held',
      'paid-in',
      'value',
      'ignore',
    ]);
}

/** The account among several columns of values is the one headed so, or else the one that the flows move. */
function likeliestAccount(values: readonly Candidate[], others: readonly Candidate[], group: ColumnGroup): Candidate {
  const scores = values.map((account) => {
    const statement = new Statement(account, group);
    const weights = others.map((each) =>
      each.field && !headedFlow(each) ? 0 : statement.evidence(each, headedFlow(each) ?? 'flow'),
    );
    const isTotal = /total|gesamt/i.test(account.label) && !/return/i.test(account.label);
    const byHeading =
      1e9 * Number(account.isWanted) + 1e6 * (Number(account.field === 'account-value') + Number(isTotal));
    return byHeading + (account.field || namesWorth(account.label) ? LIKELY : 0) + sum(weights);
  });
  return values[scores.indexOf(Math.max(...scores))];
}

/**
 * What becomes of each column of an account's statement. Null if neither the user nor the file's words say that it is one.
 * `derived` are the columns that follow from another by arithmetic.
 */
export function statementUses(group: ColumnGroup, derived: readonly Candidate[]): Uses | null {
  const { candidates, context, given, hasTypes } = group;
  const { kind } = context.choices;
  const isSaid = kind === 'statement' || hasTypes || [...given.values()].some(isFlowRole);
  // Units in issue leave no doubt that the money paid in is the fund's, and not an account's.
  if ((kind && kind !== 'statement') || (!isSaid && priceBesideSize(candidates))) return null;
  const mayBeValue = (each: Candidate): boolean =>
    !headedFlow(each) &&
    !(hasTypes && namesAmount(each.label) && candidates.length > 1) &&
    (each.isWanted ||
      (each.field
        ? rankOf(each) <= RETURN_FIELDS.indexOf('account-value')
        : each.isPriceLike && !each.isStepwise && each.amounts.length > 1));
  const dense = candidates.filter((each) => mayBeValue(each) && (each.field !== undefined || !each.isSparse));
  const values = dense.length > 0 ? dense : candidates.filter(mayBeValue);
  const others = candidates.filter((each) => !values.includes(each) && !each.isWanted);
  if (values.length === 0) return null;

  // Several accounts side by side each have their flows on their right.
  const sides = Map.groupBy(others, ({ column }) => values.findLast((value) => value.column < column) ?? values[0]);
  const isSideBySide = !group.isFieldTable && sides.size > 1 && sides.size === values.length;
  const account = likeliestAccount(values, others, group);
  const statements = isSideBySide
    ? Array.from(sides, ([owner, own]) => ({ statement: readFlows(owner, own, group), own }))
    : [{ statement: readFlows(account, others, group), own: candidates.filter((each) => each !== account) }];
  if (!isSaid && statements.every(({ statement }) => statement.flows.size === 0)) {
    for (const { statement, own } of statements.filter((each) => !derived.includes(each.statement.account)))
      askIfAnAccount(
        statement,
        own.filter((each) => !derived.includes(each)),
      );
    return null;
  }
  context.detected('kind', 'statement', 'Its headings or its types of row name money paid in and out.');
  const isOfAccounts = kind === 'statement' && others.length === 0 && given.size === 0 && !group.isFieldTable;
  return new Map(
    statements.flatMap(({ statement, own }): [Candidate, Use][] => {
      const asAccount: Use = { role: 'value', why: 'it is what the account was worth' };
      const useOf = (each: Candidate): Use =>
        isOfAccounts ? asAccount : (statement.uses.get(each) ?? statement.accountFor(each));
      return [[statement.account, asAccount], ...own.map((each): [Candidate, Use] => [each, useOf(each)])];
    }),
  );
}
