// What an account holds on the last day of its books, as the portfolio that a proposal is set against.
import type { PortfolioOfAccount } from '../../contract/calls/accounts';
import type { AccountOwner } from '../../contract/accounts/subject';
import { dayLabel, isoDay, lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { warningOf } from '../../contract/documents/document-check';
import { totalWeight } from '../../compose/portfolios/allocations';
import { positionsOn } from '../../core/accounts/positions';
import { sum } from '../../core/stats/basics/moments';
import { reader } from '../../display/languages/reader';
import { accountProblems } from '../../views/accounts/account-problems';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { ownedIn, shownAccount } from './account-view';
import { ratesIn } from './library-accounts';

const LONGEST_NAME = 120;

export function portfolioOfAccount(
  { of, today }: { of: AccountOwner; today: Day },
  workspace: Workspace,
): PortfolioOfAccount {
  const owned = ownedIn(workspace, of);
  const { name, currency, accounts, pricing } = owned;
  const { client } = accounts[0].value;
  if (client === undefined)
    throw new InputError(`${quoted(name)} has no client to propose to.`, 'Choose its client in its settings.');
  const shown = shownAccount({ of, period: { span: 'month' } }, libraryContext(workspace, today));
  const day = shown.period.to;
  const { positions, cash } = positionsOn(shown.books, shown.daily, shown.market, day);
  const held = positions.map((each) => ({ ...each, ...shown.market.describe(each.instrument) }));
  const priced = held.flatMap(({ quoted: series, value }) => (series?.item ? { item: series.item, value } : []));
  const unpriced = held.filter((each) => !each.quoted?.item);
  const worth = sum([...priced, ...cash].map(({ value }) => value));
  if (priced.length === 0 || !(worth > 0))
    throw new InputError(
      `On ${dayLabel(day)}, ${quoted(name)} has no ${held.length > priced.length ? 'holding with a history of prices' : 'holdings of any worth'} to start from.`,
      'Match its instruments to prices, or make the proposal from a new portfolio under Portfolios.',
    );

  const holdings = priced.map(({ item, value }) => ({ item, weight: value / worth }));
  const foreign = cash.flatMap((each) => (each.currency !== currency && each.value !== 0 ? each.currency : []));
  const benchmarks = new Set(accounts.map(({ value }) => JSON.stringify(value.benchmark)));
  const title = `${owned.isHousehold ? 'All holdings' : `Holdings of ${name.slice(0, LONGEST_NAME)}`} on ${dayLabel(day)}`;
  const labels = [accounts.some(({ value }) => value.isMadeUp) && 'made up', unpriced.length > 0 && 'in part'];
  const suffix = labels.filter((label) => label && !title.includes(label)).join(', ');
  return {
    portfolio: {
      name: suffix ? `${title} (${suffix})` : title,
      client,
      // An overdraft is a fact, and needs no confirming.
      allocations: [{ holdings, ...(totalWeight(holdings) > 1 && { confirmedTotal: totalWeight(holdings) }) }],
      measurement: {
        value: Math.round(worth * 100) / 100,
        valueCurrency: currency,
        valuedIn: isoDay(day).slice(0, 7),
        valuedOn: day === lastDayOf(monthOfDay(day)) ? undefined : isoDay(day),
        rates: ratesIn(workspace.library().datasets.list(), pricing),
        benchmark: benchmarks.size === 1 ? accounts[0].value.benchmark : undefined,
        groupBy: shown.groupBy,
      },
    },
    caveats: [
      ...unpriced.map(
        (each) =>
          `${quoted(each.name)}, worth ${reader().money(each.value, currency)}, has no history of prices. It is left out of the weights and the worth.`,
      ),
      ...(foreign.length > 0 ? [`The cash in ${listed(foreign)} counts as cash in the client's currency.`] : []),
      ...accountProblems(shown, shown.period).flatMap((problem) => (problem.holds ? warningOf(problem) : [])),
    ],
  };
}
