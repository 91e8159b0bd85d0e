// Which composites a library has, and which accounts count in each.
import type { Account } from '../../contract/accounts/account';
import type { CompositeTerms } from '../../contract/accounts/pinned-books';
import type { Stored } from '../../contract/library/plain-items';
import type { LibraryContents } from '../../contract/portfolios/contents';
import { isSameItem, type LibraryItem } from '../../contract/strategies/library-item';

type Accounts = readonly { id: number; value: Account }[];

export interface CompositeSources extends Pick<LibraryContents, 'portfolios'> {
  accounts: Accounts;
  composites: readonly Stored<'composite'>[];
}

/** The sample's made-up accounts count only if the library has no real ones. */
export function countedAmong<Each extends Accounts[number]>(accounts: readonly Each[]): readonly Each[] {
  const real = accounts.filter(({ value }) => !value.isMadeUp);
  return real.length > 0 ? real : accounts;
}

export function commonestCurrency(accounts: Accounts): string {
  const byCurrency = [...Map.groupBy(accounts, ({ value }) => value.currency)];
  return byCurrency.sort((a, b) => b[1].length - a[1].length).at(0)?.[0] ?? 'EUR';
}

function sharedBenchmark(accounts: Accounts): LibraryItem | undefined {
  const first = accounts.at(0)?.value.benchmark;
  return accounts.every(({ value }) => isSameItem(value.benchmark, first)) ? first : undefined;
}

/** Each model that an account has ever followed, and then those that the user has made. */
export function compositesIn({ accounts, portfolios, composites }: CompositeSources): CompositeTerms[] {
  const termsOf = (
    all: Accounts,
    own: Partial<Pick<CompositeTerms, 'currency' | 'benchmark'>>,
  ): Pick<CompositeTerms, 'accounts' | 'currency' | 'benchmark'> => {
    const members = countedAmong(all);
    return {
      accounts: members.map(({ id }) => id),
      currency: own.currency ?? commonestCurrency(members),
      benchmark: own.benchmark ?? sharedBenchmark(members),
    };
  };
  const ofModels = portfolios.flatMap(({ id, value }) => {
    const followers = accounts.filter((account) => account.value.models?.some(({ model }) => model === id));
    return followers.length > 0
      ? { of: { model: id }, name: value.name, ...termsOf(followers, value.measurement) }
      : [];
  });
  const named = composites.map(({ id, value }) => {
    const members = accounts.filter((account) => value.accounts.includes(account.id));
    return { of: { composite: id }, name: value.name, ...termsOf(members, value) };
  });
  return [ofModels, named].flatMap((own: CompositeTerms[]) => own.sort((a, b) => a.name.localeCompare(b.name, 'en')));
}

/** The name of the composite's actual record, so that it is not mistaken for the model's. */
export function compositeTitle({ of, name }: Pick<CompositeTerms, 'of' | 'name'>): string {
  return 'model' in of ? `${name.slice(0, 180)} composite` : name;
}
