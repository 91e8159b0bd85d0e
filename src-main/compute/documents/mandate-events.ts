// What the month's checklist says of mandates and orders. Both are as they stand today, whichever month is on show.
import { dateLabel, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted } from '../../contract/basics/wording';
import type { MonthEvent } from '../../contract/documents/month-end';
import { fillWords } from '../../display/order-words';
import { clientList } from '../accounts/client-list-jobs';
import { sentOrders } from '../accounts/order-jobs';
import type { Workspace } from '../workspace/workspace';
import { eventSubject } from './account-events';

/** Nothing settles an overfill, so it is news only until the month end after the one that brought it. */
const OVERFILL_NEWS_DAYS = 62;

/** One for each account that breaks any limit. Accounts that cannot be checked for the same reason share one. */
function breachEvents(today: Day, workspace: Workspace): MonthEvent[] {
  const { plainItems } = workspace.library();
  const [accounts, clients] = [plainItems.list('clientAccount'), plainItems.list('client')];
  if (![...accounts, ...clients].some(({ value }) => value.mandates?.length)) return [];
  const listed = clientList({ today }, workspace).accounts;
  const concerned = accounts.filter(({ id }) => listed[id].breachWords.length > 0);
  const textOf = (id: number): string => listed[id].breachWords.join(' ');
  const groups = Map.groupBy(concerned, ({ id }) => (listed[id].breaches ? id : textOf(id)));
  return Array.from(groups.values(), ([{ id, value }, ...others]) => ({
    kind: 'breach',
    subject: others.length > 0 ? counted(others.length + 1, 'account') : eventSubject(value, clients),
    text: textOf(id),
    link: { to: 'account', account: id, tab: 'Mandate' },
  }));
}

function orderEvents(today: Day, workspace: Workspace): MonthEvent[] {
  const event = { kind: 'orders', link: { to: 'orders' } } as const;
  try {
    return sentOrders({}, workspace)
      .lists.filter(
        ({ counts, sentOn }) =>
          counts.open > 0 || (counts.overfilled > 0 && today - parseIsoDay(sentOn) <= OVERFILL_NEWS_DAYS),
      )
      .map(({ list, sentOn, counts }) => ({
        ...event,
        subject: `Order list ${list}`,
        text: `Sent on ${dateLabel(sentOn)}: ${fillWords(counts)}.`,
      }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ ...event, subject: 'Sent orders', text: `They could not be checked. ${error.message}` }];
  }
}

export function mandateEvents({ today }: { today: Day }, workspace: Workspace): MonthEvent[] {
  return [...breachEvents(today, workspace), ...orderEvents(today, workspace)];
}
