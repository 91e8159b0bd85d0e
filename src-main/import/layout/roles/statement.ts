import type { Role } from '../../../contract/data/import-choices';
import { sum } from '../../../core/stats/basics/moments';
import { namesCost } from '../../vocabulary/accounts';
import { hintsPrice } from '../../vocabulary/hints';
import { inwardSign, usualSign } from '../flow-signs';
import { rankOf, isRunning, roleQuestion, type Candidate, type Roles, type Uses, type ColumnGroup } from './candidates';
import { stepsOf, type History } from './history';
import { differencesOf, evidenceOfJumps, totalBetween, CERTAIN } from './move-fit';

/** Few unit prices are this large, and few accounts are smaller. */
const LEAST_PLAIN_ACCOUNT = 20_000;
/** As a share of the account, amounts below this cannot change a return that is shown. */
export const LEAST_THAT_MATTERS = 1 / 2000;
/** A price that accrues does so in smaller steps than this. */
const LEAST_SAVED = 20;
export const FEWEST_TO_SHOW_A_TOTAL = 5;
const ANY_FLOW: Role[] = ['flow', 'deposit', 'withdrawal'];

export function isUnitPrice(account: Candidate): boolean {
  return account.field !== 'account-value' && (hintsPrice(account.label) || rankOf(account) < 3);
}

export function isAccountLike({ field, level }: Candidate): boolean {
  return field === 'account-value' || (level >= LEAST_PLAIN_ACCOUNT && field !== 'close');
}

/** An account's values with the flows found so far, against which each further column is weighed. */
export class Statement {
  readonly flows: Roles = new Map();
  readonly uses: Uses = new Map();
  readonly history: History;

  constructor(
    readonly account: Candidate,
    readonly group: ColumnGroup,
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
    const sign = inwardSign(role, usualSign([...amounts.entries()]));
    return values.map((value) => (value || 0) * sign);
  }

  jumps(flows = [...this.flows]): Float64Array {
    const each = flows.map(([candidate, role]) => this.jumpsOf(candidate, role));
    return this.account.values.map((_, row) => sum(each.map((own) => own[row])));
  }

  evidence(candidate: Candidate, role: Role): number {
    return evidenceOfJumps(this.account, this.jumpsOf(candidate, role), 1, this.history, this.jumps());
  }

  /** Whether two sets of amounts are the same between each value and the next. */
  areAlike(first: Float64Array, second: Float64Array): boolean {
    return stepsOf(this.account.values, this.history).every(
      ([before, after]) =>
        Math.abs(totalBetween(first, before, after) - totalBetween(second, before, after)) <= 2 * this.account.tick,
    );
  }

  /** A net flow or a running total that is the sum of the other flows, or of two of them. */
  repeats(candidate: Candidate, role: Role): boolean {
    const all = [...this.flows];
    const pairs = all.flatMap((first, place) => all.slice(place + 1).map((second) => [first, second]));
    const own = this.jumpsOf(candidate, role);
    return all.length > 0 && [all, ...pairs].some((some) => this.areAlike(own, this.jumps(some)));
  }

  mayBeRunningTotal({ isSparse, amounts, level, isConstant }: Candidate): boolean {
    return !isSparse && !isConstant && amounts.every((amount) => amount > 0) && level > this.account.level / 5;
  }

  take(candidate: Candidate, role: Role, why = 'its heading says so'): void {
    this.flows.set(candidate, role);
    this.uses.set(candidate, { role, why });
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
}
