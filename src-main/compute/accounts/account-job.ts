import { CASH, COSTS, type Bridge } from '../../contract/accounts/figures';
import { firstDayOf, isoDay, isoMonth, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { warningOf } from '../../contract/documents/document-check';
import { RunningBalances } from '../../core/accounts/balances';
import { breaksOf } from '../../core/accounts/breaks';
import { compositeOf, wholeMonthsOf, type MemberMonth } from '../../core/accounts/composite';
import { bridgeOf, contributionsIn, monthlyReturns, performanceOf, type Period } from '../../core/accounts/performance';
import { positionsOn } from '../../core/accounts/positions';
import { isPresent } from '../../core/stats/basics/missing';
import { compound } from '../../core/stats/returns/compound';
import { accountProblems } from '../../views/accounts/account-problems';
import { causeWords } from '../../views/accounts/break-words';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import type { Workspace } from '../workspace/workspace';
import { accountsFromFiles, type AccountFiles } from './file-accounts';
import type { PriceBook } from './price-book';
import { valueAccounts } from './valuation';

interface Monthly {
  months: string[];
  returns: number[];
}

interface Holdings {
  name: string;
  cash: Record<string, number>;
  positions: { name: string; units: number; value?: number; cost?: number }[];
}

interface Figures extends Monthly {
  value: number;
  timeWeighted: number | null;
  beforeFees: number | null;
  moneyWeighted: number | null;
  /** False where the account was open for under a year of the period. */
  isMoneyWeightedYearly: boolean;
  bridge: Bridge;
  contribution: Record<string, number>;
}

export interface AccountsResult {
  /** The last day. */
  to: string;
  accounts: (Holdings & Partial<Figures>)[];
  composite?: Monthly & { timeWeighted: number | null };
  breaks: {
    account: string;
    instrument: string;
    currency?: string;
    booked: number;
    stated: number;
    date: string;
    since: string;
    cause: string;
  }[];
  notes: string[];
  warnings: string[];
}

function orNull(value: number): number | null {
  return isPresent(value) ? value : null;
}

function monthly(all: readonly { month: Month; value: number }[]): Monthly {
  return { months: all.map(({ month }) => isoMonth(month)), returns: all.map(({ value }) => value) };
}

function holdingsOf({ name, rows }: AccountBooks, date: string): Holdings {
  const { units, cash } = new RunningBalances(rows).at(date);
  return {
    name,
    cash: Object.fromEntries(Array.from(cash, ([currency, amount]) => [currency, Number(amount)])),
    positions: Array.from(units, ([instrument, held]) => ({ name: instrument, units: Number(held) })),
  };
}

function figuresOf(
  { accounts: [{ name }], books, daily, returns, market }: Valued,
  period: Period,
): Holdings & Figures {
  const { timeWeighted, beforeFees, moneyWeighted } = performanceOf(daily, returns, period);
  const { holdings, costs, cash } = contributionsIn(daily, returns, period);
  const [bridge, held] = [bridgeOf(daily, period), positionsOn(books, daily, market, period.to)];
  const isYearly = isPresent(moneyWeighted.yearly);
  return {
    name,
    value: bridge.closing,
    cash: Object.fromEntries(held.cash.map(({ currency, amount }) => [currency, Number(amount)])),
    positions: held.positions.map(({ instrument, units, value, cost }) => ({
      name: instrument,
      units: Number(units),
      value,
      cost,
    })),
    ...monthly(monthlyReturns(daily, returns, period)),
    timeWeighted: orNull(timeWeighted.total),
    beforeFees: orNull(beforeFees.total),
    moneyWeighted: orNull(isYearly ? moneyWeighted.yearly : moneyWeighted.total),
    isMoneyWeightedYearly: isYearly,
    bridge,
    contribution: {
      ...Object.fromEntries(holdings.map(({ instrument, contribution }) => [instrument, contribution])),
      [COSTS]: costs.contribution,
      [CASH]: cash.contribution,
    },
  };
}

function breaksIn({ name, rows, positions }: AccountBooks, prices: PriceBook): AccountsResult['breaks'] {
  return breaksOf(rows, positions).map((found) => ({
    account: name,
    instrument: found.instrument ?? CASH,
    currency: found.currency,
    booked: Number(found.booked),
    stated: Number(found.stated),
    date: found.date,
    since: found.since,
    cause: causeWords(found, (code) => prices.describe(code).name),
  }));
}

export function accountFigures(input: AccountFiles, workspace: Workspace): AccountsResult {
  const { accounts, prices, end, notes } = accountsFromFiles(input, workspace);
  const period = { from: input.from === undefined ? -Infinity : firstDayOf(parseIsoMonth(input.from)), to: end };
  if (period.from > end)
    throw new InputError(`The period starts after its last day, ${isoDay(end)}.`, 'Correct --from or --to.');
  const common = { to: isoDay(end), breaks: accounts.flatMap((account) => breaksIn(account, prices)), notes };
  if (input.prices.length === 0)
    return { accounts: accounts.map((account) => holdingsOf(account, common.to)), ...common, warnings: [] };

  const [members, warnings] = [[] as MemberMonth[], new Set<string>()];
  // One at a time, so that only one account's days are in memory.
  const figures = accounts.map((account) => {
    const valued = valueAccounts([account], input.currency, prices, end);
    const own = { from: Math.max(period.from, valued.daily.start + 1), to: end };
    members.push(...wholeMonthsOf(valued.daily, valued.returns, own));
    for (const problem of accountProblems(valued, own)) if (problem.kind !== 'break') warnings.add(warningOf(problem));
    return figuresOf(valued, own);
  });
  const composite = monthly(compositeOf(members));
  const timeWeighted = composite.returns.length > 0 ? compound(composite.returns) : null;
  return { accounts: figures, composite: { ...composite, timeWeighted }, ...common, warnings: [...warnings] };
}
