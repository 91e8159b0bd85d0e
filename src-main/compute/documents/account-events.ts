// What the month's checklist says of the accounts.
import { accountLabel, type Account } from '../../contract/accounts/account';
import { lastDayOf, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { likelyAccountRates } from '../../contract/data/rates';
import type { MonthEvent } from '../../contract/documents/month-end';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import { breakProblems, filesEndBefore } from '../../views/accounts/account-problems';
import { dateLabel } from '../../display/languages/reader';
import { foundInBooks } from '../accounts/kept-findings';
import { priceBookIn, pricingIn } from '../accounts/library-accounts';
import type { Workspace } from '../workspace/workspace';

export function eventSubject({ name, client, isMadeUp }: Account, clients: LibraryContents['clients']): string {
  const label = accountLabel(name, itemIn(clients, client)?.name);
  return isMadeUp && !label.includes('(made up)') ? `${label} (made up)` : label;
}

/** It stands until the user has chosen the rates, or confirmed the guess. */
export function rateEvents(workspace: Workspace): MonthEvent[] {
  const { datasets, plainItems } = workspace.library();
  if (pricingIn(workspace).rates || plainItems.list('clientAccount').length === 0) return [];
  const likely = likelyAccountRates(datasets.list());
  if (!likely?.doubt) return [];
  const [subject, text] = [datasets.label(likely.dataset).name, `${likely.doubt} Confirm that, or correct it.`];
  return [{ kind: 'rates', subject, text, link: { to: 'instruments' } }];
}

/** Accounts whose files end on the same day are one event, since one import brings them all. */
export function accountEvents(month: string, workspace: Workspace): MonthEvent[] {
  const [day, prices] = [lastDayOf(parseIsoMonth(month)), priceBookIn(workspace)];
  const late: { id: number; name: string; until: string }[] = [];
  const { plainItems } = workspace.library();
  const clients = plainItems.list('client');
  const breaks = plainItems.list('clientAccount').flatMap((account): MonthEvent[] => {
    const { id, value } = account;
    const name = eventSubject(value, clients);
    const event = {
      kind: 'break',
      subject: name,
      link: { to: 'account', account: id, tab: 'Breaks' },
    } as const;
    try {
      const { until, found } = foundInBooks(workspace, account, prices, ['checklist', day], (books) => ({
        until: filesEndBefore(books, day),
        found: breakProblems(books, (code) => prices.describe(code).name, day),
      }));
      if (until) late.push({ id, name, until });
      return found.map(({ message }) => ({ ...event, text: message.slice(`${quoted(value.name)}: `.length) }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [{ ...event, text: `It could not be checked. ${error.message}` }];
    }
  });
  const lateFiles = Array.from(
    Map.groupBy(late, ({ until }) => until),
    ([until, own]): MonthEvent => {
      const names = own.length > 1 ? ` They are ${listed(own.map(({ name }) => quoted(name)))}.` : '';
      return {
        kind: 'late-books',
        subject: own.length > 1 ? counted(own.length, 'account') : own[0].name,
        text: `The custodian's files end on ${dateLabel(until)}.${names}`,
        link: { to: 'account', account: own[0].id, tab: 'Transactions' },
      };
    },
  );
  return [...lateFiles, ...breaks];
}
