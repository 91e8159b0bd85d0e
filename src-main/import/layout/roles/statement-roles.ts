import { quoted } from '../../../contract/basics/wording';
import { isFlowType, isFlowRole } from '../../../contract/data/import-choices';
import { sum } from '../../../core/stats/basics/moments';
import { typeOfLabel, namesCost, namesWorth, namesCashHeld, innerTypeOf } from '../../vocabulary/accounts';
import { RETURN_FIELDS, mentionsDistribution } from '../../vocabulary/fields';
import { hintsPercent, hintsCount } from '../../vocabulary/hints';
import { namesBenchmark, namesAmount } from '../../vocabulary/labels';
import {
  NOTHING_YET,
  leftOut,
  isRunning,
  roleQuestion,
  rankOf,
  type Candidate,
  type Use,
  type ColumnGroup,
  type Uses,
} from './candidates';
import { partsOfTotal } from './derived-columns';
import { priceBesideSize } from './fund-size';
import { differencesOf, LIKELY } from './move-fit';
import { checkOwnReturns } from './own-returns';
import { Statement, LEAST_THAT_MATTERS, isAccountLike, isUnitPrice, FEWEST_TO_SHOW_A_TOTAL } from './statement';
import { headedFlow, readFlows } from './statement-flows';

/** Every column that is neither the value nor a flow is left out for a reason, or asked about. */
function accountFor(statement: Statement, candidate: Candidate): Use {
  const { field, label, hints, amounts, values } = candidate;
  const { account, history, group } = statement;
  if (candidate.isWanted || (!field && namesBenchmark(label)))
    return { role: 'value', why: 'it is a series of its own' };
  if (field === 'opening-value') return { role: field, why: 'its heading says so' };
  if (field === 'return' && !group.hasTypes) checkOwnReturns(candidate, account, group, statement.jumps());
  if (amounts.length === 0) return NOTHING_YET;
  if (field === 'return' || field === 'cumulative' || hintsPercent(hints))
    return leftOut('the return is worked out from the values and the flows');
  const type = typeOfLabel(label);
  const flows = statement.jumps();
  const gains = differencesOf(account.values, history).map((move, row) => move - flows[row]);
  if (
    statement.areAlike(values, gains) ||
    (!isRunning(candidate) && statement.areAlike(differencesOf(values, history), gains))
  ) {
    group.context.crossChecked(true, `${quoted(label)} agrees with the gains that the values and the flows give.`);
    return leftOut('it is the gain, which the values and the flows give');
  }
  // The account's value does not move by a trade within it.
  if ((type === 'buy' || type === 'sell') && statement.likeliestRole(candidate)) return statement.ask(candidate);
  // A pension or a private fund calls what it pays out a distribution.
  if (/^distribu/i.test(label) && [...statement.flows.values()].every((role) => role === 'deposit'))
    throw roleQuestion(candidate, 'may be money taken out, or income that stayed in', ['withdrawal', 'ignore']);
  if (type && type !== 'value' && !isFlowType(type))
    return leftOut('it is within the account, and so already in its value');
  if (statement.repeats(candidate, 'flow') || statement.repeats(candidate, 'paid-in'))
    return leftOut('it is the sum of the flows');
  if (field || namesCost(label) || hintsCount(label)) return leftOut('it is no money paid in or out');
  if (amounts.every((amount) => Math.abs(amount) < account.level * LEAST_THAT_MATTERS)) return NOTHING_YET;
  if (isRunning(candidate) || (!candidate.isSparse && namesCashHeld(label)))
    return leftOut(`it is a balance beside ${quoted(account.label)}`);
  return statement.ask(candidate);
}

/** Numbers alone never prove that a file is an account, but they can be a reason to ask. */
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
      !hintsPercent(each.hints) &&
      innerTypeOf(each.label) !== 'gain' &&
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
      ((isWorth || isAccountLike(account)) && namesCost(each.label) && !each.isConstant),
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
  // A column of units in issue shows that the money paid in is the fund's, and not an account's.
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
  // If "Invested" and the cash add up to the value, it means the holdings, and not the money paid in.
  const parts = partsOfTotal(candidates).map(({ side }) => side);
  const others = candidates.filter((each) => !values.includes(each) && !each.isWanted && !parts.includes(each));
  if (values.length === 0) return null;

  // Several accounts side by side each have their flows on their right.
  const sides = Map.groupBy(others, ({ column }) => values.findLast((value) => value.column < column) ?? values[0]);
  const isSideBySide =
    !group.isFieldTable &&
    sides.size > 1 &&
    sides.size === values.length &&
    !values.some((each) => derived.includes(each));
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
        isOfAccounts ? asAccount : (statement.uses.get(each) ?? accountFor(statement, each));
      return [[statement.account, asAccount], ...own.map((each): [Candidate, Use] => [each, useOf(each)])];
    }),
  );
}
