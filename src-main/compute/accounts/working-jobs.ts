import type { AccountSubject } from '../../contract/accounts/subject';
import { firstDayOf, isoDay, parseIsoMonth, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { localeOf, type Language } from '../../contract/basics/languages';
import { listed, quoted, suggestion } from '../../contract/basics/wording';
import type { Branding } from '../../contract/documents/report';
import { itemIn } from '../../contract/portfolios/contents';
import type { Period } from '../../core/accounts/performance';
import { Phrasebook } from '../../display/languages/phrasebook';
import { readBy } from '../../display/languages/reader';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import { workingSheets } from '../../views/accounts/working';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { ownedIn, shownAccount } from './account-view';
import { accountsFromFiles, type AccountFiles } from './file-accounts';
import { valueAccounts } from './valuation';

async function workbook(
  valued: Valued,
  period: Period,
  name: (words: Phrasebook) => string,
  language: Language,
  phrases?: Branding['phrases'],
): Promise<Uint8Array> {
  const words = new Phrasebook(language, localeOf({ language, currency: valued.daily.currency }), phrases?.[language]);
  const sheets = readBy(words, () => workingSheets(valued, period, name(words)));
  return (await import('../../report/office/formula-workbook')).formulaWorkbook(sheets);
}

/** The workbook of an account in the library, in its client's language. */
export async function working(
  { subject, today }: { subject: AccountSubject; today: Day },
  workspace: Workspace,
): Promise<{ name: string; bytes: Uint8Array }> {
  const [shown, { plainItems }] = [shownAccount(subject, libraryContext(workspace, today)), workspace.library()];
  const holder = ownedIn(workspace, subject.of).accounts[0].value.client;
  const language = itemIn(plainItems.list('client'), holder)?.language ?? 'en';
  const { name, period } = shown;
  const phrases = plainItems.list('branding').at(0)?.value.phrases;
  return {
    name: `${name} working ${isoDay(period.from)} to ${isoDay(period.to)}`,
    bytes: await workbook(shown, period, () => name, language, phrases),
  };
}

function chosen(all: readonly AccountBooks[], names: readonly string[]): readonly AccountBooks[] {
  const known = all.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`The files have no account ${quoted(unknown)}.`, suggestion(unknown, known));
  if (names.length > 0 || all.length === 1) return all.filter(({ name }) => names.length === 0 || names.includes(name));
  throw new InputError(
    `The files have several accounts: ${listed(known.map(quoted))}.`,
    'Choose one with --account, or repeat it for a household.',
  );
}

/** Like the command's other figures, it links across a stretch in which the account was closed. */
export function workingOfFiles(
  { names, language, ...input }: AccountFiles & { names: string[]; language: Language },
  workspace: Workspace,
): Promise<Uint8Array> {
  if (input.prices.length === 0) throw new InputError('A return needs closes.', 'Give their file with --prices.');
  const { accounts, prices, end } = accountsFromFiles(input, workspace);
  const valued = valueAccounts(chosen(accounts, names), input.currency, prices, end);
  const from = input.from === undefined ? -Infinity : firstDayOf(parseIsoMonth(input.from));
  return workbook(valued, { from, to: end }, (words) => words.list(valued.accounts.map(({ name }) => name)), language);
}
