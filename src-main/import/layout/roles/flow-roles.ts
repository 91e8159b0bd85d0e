import { quoted } from '../../../contract/basics/wording';
import { isFlowRole } from '../../../contract/data/import-choices';
import { sum } from '../../../core/stats/basics/moments';
import {
  RETURN_FIELDS,
  isFlowField,
  mentionsDeposit,
  mentionsDistribution,
  mentionsFlow,
  mentionsWithdrawal,
  type FlowField,
} from '../../vocabulary/fields';
import { hintsPrice } from '../../vocabulary/hints';
import { namesBenchmark } from '../../vocabulary/labels';
import { hintsFundOfYields, hintsYield } from '../../vocabulary/yields';
import { rankOf, roleQuestion, type Candidate, type ColumnGroup, type Roles } from './candidates';
import type { History } from './history';
import { CERTAIN, LIKELY, differencesOf, evidenceOfJumps } from './move-fit';

const SIGNS: Record<FlowField, number> = { deposit: 1, withdrawal: -1, flow: 1, 'paid-in': 1 };
/** Few unit prices are this large, and few accounts are smaller. */
const LEAST_PLAIN_ACCOUNT = 20_000;

function labelledFlow({ field, label, isPriceLike, isSparse, isStepwise }: Candidate): FlowField | undefined {
  if (isFlowField(field)) return field;
  if (field || hintsYield(label) || hintsFundOfYields(label) || (isPriceLike && !isSparse && !isStepwise))
    return undefined;
  const [isIn, isOut] = [mentionsDeposit(label), mentionsWithdrawal(label)];
  if (isIn !== isOut && !/\bnet/i.test(label)) return isIn ? 'deposit' : 'withdrawal';
  return isIn || isOut || mentionsFlow(label) ? 'flow' : undefined;
}

/** The jumps that a column would cause in an account's value, were this its role. */
function jumpsOf({ values, amounts }: Candidate, role: FlowField | 'outflow', history: History): Float64Array {
  if (role === 'paid-in') return differencesOf(values, history);
  const usualSign = role === 'deposit' || role === 'withdrawal' ? Math.sign(sum(amounts.map(Math.sign))) || 1 : 1;
  return values.map((value) => (value || 0) * usualSign * (role === 'outflow' ? -1 : SIGNS[role]));
}

/** Weighs readings of one account's columns, each in the light of those already settled. */
class Statement {
  readonly roles: Roles = new Map();
  private readonly known: Float64Array;

  constructor(
    readonly account: Candidate,
    private readonly history: History,
  ) {
    this.known = new Float64Array(account.values.length);
  }

  evidence(candidate: Candidate, role: FlowField | 'outflow'): number {
    return evidenceOfJumps(this.account, jumpsOf(candidate, role, this.history), 1, this.history, this.known);
  }

  settle(candidate: Candidate, role: FlowField | 'outflow'): void {
    this.roles.set(candidate, role);
    jumpsOf(candidate, role, this.history).forEach((jump, row) => (this.known[row] += jump));
  }

  mayBeRunningTotal({ isSparse, amounts, level, isConstant }: Candidate): boolean {
    return !isSparse && !isConstant && amounts.every((amount) => amount > 0) && level > this.account.level / 5;
  }

  /** By its heading, unless the values plainly say otherwise. */
  readLabelled(candidate: Candidate, labelled: FlowField, isUnitPrice: boolean): void {
    const asLabelled = this.evidence(candidate, labelled);
    if (
      labelled !== 'withdrawal' &&
      this.mayBeRunningTotal(candidate) &&
      this.evidence(candidate, 'paid-in') > Math.max(asLabelled + LIKELY, -LIKELY)
    )
      return this.settle(candidate, 'paid-in');
    if (labelled === 'flow' && this.evidence(candidate, 'outflow') > Math.max(0, asLabelled) + LIKELY)
      throw roleQuestion(candidate, `is negative where ${quoted(this.account.label)} rises by as much`, [
        'outflow',
        'flow',
        'ignore',
      ]);
    // A fund's own subscriptions dwarf its unit price, and do not move it.
    if (isUnitPrice && asLabelled < LIKELY && (candidate.level > this.account.level * 2 || asLabelled < -CERTAIN))
      return;
    if (asLabelled < -CERTAIN)
      throw roleQuestion(
        candidate,
        `is headed as money paid in or out, but ${quoted(this.account.label)} does not move by it`,
        [labelled, 'ignore', 'value'],
      );
    this.settle(candidate, labelled);
  }

  /** By the values alone. A fall by the amount may as well be a distribution, so it needs an account to be a withdrawal. */
  readUnlabelled(candidate: Candidate, isAccount: boolean): void {
    const isSigned = candidate.amounts.some((amount) => amount < 0);
    const readings: (FlowField | 'outflow')[] = isSigned ? ['flow', 'outflow'] : ['deposit'];
    if (!isSigned && (isAccount || this.roles.size > 0)) readings.push('withdrawal');
    if (this.mayBeRunningTotal(candidate) && candidate.isStepwise && this.roles.size === 0) readings.push('paid-in');
    const weights = readings.map((role) => this.evidence(candidate, role));
    const best = Math.max(...weights);
    // One fund's returns move with another's prices, so a full column must explain most of every move.
    const needed =
      candidate.isSparse || candidate.isStepwise ? CERTAIN : Math.max(CERTAIN, candidate.amounts.length / 2);
    if (best > needed) this.settle(candidate, readings[weights.indexOf(best)]);
  }
}

function isAccountLike({ field, level }: Candidate): boolean {
  return field === 'account-value' || (level >= LEAST_PLAIN_ACCOUNT && field !== 'close');
}

function readStatement(account: Candidate, others: readonly Candidate[], group: ColumnGroup): Statement {
  const statement = new Statement(account, group.history);
  const isUnitPrice = account.field !== 'account-value' && (hintsPrice(account.label) || rankOf(account) < 3);
  const labelled = others.flatMap((candidate) => {
    const role = labelledFlow(candidate);
    const isAssetClass =
      role &&
      !group.isFieldTable &&
      candidate.isPriceLike &&
      !candidate.isSparse &&
      !candidate.isStepwise &&
      statement.evidence(candidate, role) < -CERTAIN &&
      statement.evidence(candidate, 'paid-in') < LIKELY;
    return role && !isAssetClass ? [{ candidate, role }] : [];
  });
  // A net flow or a running total beside deposits and withdrawals only repeats them.
  const has = (...roles: FlowField[]): boolean => labelled.some(({ role }) => roles.includes(role));
  const isRepeat = (role: FlowField): boolean =>
    (role === 'flow' && has('deposit') && has('withdrawal')) ||
    (role === 'paid-in' && has('deposit', 'withdrawal', 'flow'));
  const byWeight = labelled
    .filter(({ role }) => !isRepeat(role))
    .sort((a, b) => statement.evidence(b.candidate, b.role) - statement.evidence(a.candidate, a.role));
  for (const { candidate, role } of byWeight) statement.readLabelled(candidate, role, isUnitPrice);

  const unlabelled = others.filter(
    (each) =>
      !each.field &&
      !mentionsDistribution(each.label) &&
      !labelledFlow(each) &&
      each.level > account.level / 2000 &&
      each.amounts.some((amount) => amount !== 1),
  );
  if (has('flow', 'paid-in') || (has('deposit') && has('withdrawal'))) return statement;
  // Twice, since a column's jumps may show only once another's are explained.
  for (const candidate of [...unlabelled, ...unlabelled])
    if (!statement.roles.has(candidate) && !(candidate.isPriceLike && !candidate.isSparse && !candidate.isStepwise))
      statement.readUnlabelled(candidate, isAccountLike(account));
  const doubtful = unlabelled.find(
    (each) =>
      !statement.roles.has(each) &&
      each.level < account.level &&
      each.level >= 10 &&
      (each.isSparse || (each.isStepwise && each.level < account.level / 5)) &&
      (each.hasZeros || !each.isPriceLike || each.isStepwise || each.amounts.length < 6),
  );
  if (doubtful && (statement.roles.size > 0 || (isAccountLike(account) && others.length <= 3)))
    throw roleQuestion(doubtful, 'may be money paid in or out', ['flow', 'deposit', 'withdrawal', 'ignore', 'value']);
  return statement;
}

/** The account among several columns of values is the one that the flows move, or else the one headed so. */
function likeliestAccount(values: readonly Candidate[], flows: readonly Candidate[], history: History): Candidate {
  const scores = values.map((account) => {
    const weights = flows.map((each) =>
      evidenceOfJumps(account, jumpsOf(each, labelledFlow(each) ?? 'flow', history), 1, history),
    );
    const byLabel = account.isWanted
      ? 1e9
      : account.field === 'account-value' || /total|gesamt/i.test(account.label)
        ? 1e6
        : 0;
    return byLabel + (account.field ? LIKELY : 0) + sum(weights);
  });
  return values[scores.indexOf(Math.max(...scores))];
}

/** The roles of an account statement's columns. Null if they are not a statement. */
export function statementRoles(group: ColumnGroup, open: readonly Candidate[]): Roles | null {
  const isChosen = group.chosenRoles.some(isFlowRole);
  const mayBeValue = (each: Candidate): boolean =>
    !labelledFlow(each) &&
    (each.isWanted ||
      (each.field
        ? rankOf(each) <= RETURN_FIELDS.indexOf('account-value')
        : each.isPriceLike && !each.isStepwise && each.amounts.length > 1));
  const dense = open.filter((each) => mayBeValue(each) && (each.field !== undefined || !each.isSparse));
  const values = dense.length > 0 ? dense : open.filter(mayBeValue);
  const others = open.filter((each) => !values.includes(each) && !each.isWanted);
  if (values.length === 0 || (others.length === 0 && !isChosen)) return null;

  // Several accounts side by side each have their flows on their right.
  const sides = Map.groupBy(others, ({ column }) => values.findLast((value) => value.column < column) ?? values[0]);
  const isSideBySide = !group.isFieldTable && sides.size > 1 && sides.size === values.length;
  const statements = isSideBySide
    ? Array.from(sides, ([account, own]) => readStatement(account, own, group))
    : [readStatement(likeliestAccount(values, others, group.history), others, group)];
  if (!isChosen && statements.every(({ roles }) => roles.size === 0)) return null;

  const roles: Roles = new Map(statements.flatMap((statement) => [...statement.roles]));
  for (const { account } of statements) roles.set(account, 'value');
  for (const each of open) {
    const isKept = each.isWanted || (!each.field && namesBenchmark(each.label));
    if (!roles.has(each))
      roles.set(each, isKept ? 'value' : each.field === 'opening-value' ? 'opening-value' : 'ignore');
  }
  return roles;
}
