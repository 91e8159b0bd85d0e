// One instrument goes by several codes: a ticker in one file, an ISIN in the next, and a column's name among the prices.
import type { KnownSecurity } from '../../contract/accounts/account';
import type { ReadAccount, ReadBooks, Security } from '../../contract/accounts/read-books';
import { nameKey } from '../series/attributes';
import { priceUnitsIn } from './entries';

/** An American or Canadian ISIN has the CUSIP inside it. */
function cusipOf({ cusip, isin }: Security): string | undefined {
  return cusip ?? (isin && /^(US|CA)/.test(isin) ? isin.slice(2, 11) : undefined);
}

function codesOf(security: Security): string[] {
  return [security.code, security.isin, security.ticker, cusipOf(security)].flatMap((code) =>
    code ? nameKey(code) : [],
  );
}

/** The same ticker is two instruments where their ISINs differ, as on two exchanges. */
function findKnown(read: Security, byCode: ReadonlyMap<string, KnownSecurity[]>): KnownSecurity | undefined {
  const alike = codesOf(read).flatMap((code) => byCode.get(code) ?? []);
  const fitting = new Set(alike.filter(({ isin }) => !isin || !read.isin || isin === read.isin));
  const exactly = [...fitting].find(({ code, isin }) => code === read.code || (isin && isin === read.isin));
  return exactly ?? (fitting.size === 1 ? [...fitting][0] : undefined);
}

/** The account with each instrument under the code that `codeOf` gives. */
export function recoded<
  Account extends Pick<ReadAccount, 'positions'> & { transactions: readonly { instrument?: string }[] },
>(account: Account, codeOf: (code: string) => string): Account {
  const renamed = <Row extends { instrument?: string }>(row: Row): Row => {
    const instrument = row.instrument && codeOf(row.instrument);
    return instrument === row.instrument ? row : { ...row, instrument };
  };
  return {
    ...account,
    transactions: account.transactions.map(renamed),
    positions: account.positions.map((stated) => ({ ...stated, holdings: stated.holdings.map(renamed) })),
  };
}

/** Adds the files' instruments to those that are known, and gives the files with each instrument under its known code. */
export function withKnownCodes(
  before: readonly KnownSecurity[],
  files: readonly ReadBooks[],
): { securities: KnownSecurity[]; files: ReadBooks[] } {
  const securities = before.map((each) => ({ ...each }));
  const byCode = new Map<string, KnownSecurity[]>();
  const index = (security: KnownSecurity): void => {
    for (const code of codesOf(security)) byCode.set(code, [...new Set(byCode.get(code)).add(security)]);
  };
  securities.forEach(index);
  const coded = files.map((file) => {
    const stated = file.accounts.flatMap(({ positions }) => positions.flatMap(({ holdings }) => holdings));
    const units = priceUnitsIn(
      file.accounts.flatMap(({ transactions }) => transactions),
      stated,
    );
    const codes = new Map<string, string>();
    for (const read of file.securities) {
      const known: KnownSecurity = findKnown(read, byCode) ?? { code: read.code };
      if (!byCode.get(nameKey(known.code))?.includes(known)) securities.push(known);
      for (const field of ['name', 'isin', 'ticker', 'cusip'] as const)
        if (read[field]) known[field] ??= read[field].slice(0, 200);
      if (units.has(read.code)) known.priceUnit ??= units.get(read.code);
      index(known);
      codes.set(read.code, known.code);
    }
    return { ...file, accounts: file.accounts.map((account) => recoded(account, (code) => codes.get(code) ?? code)) };
  });
  return { securities, files: coded };
}

/** A series that may give an instrument its closes. */
export interface Candidate {
  /** Its own, and all that it goes by. */
  names: readonly string[];
  isin?: string;
  ticker?: string;
}

/** A ticker without its exchange or its vendor's suffix: IVV for IVV_US, IVV.N or "IVV US Equity". */
function bareTicker(name: string): string {
  return name
    .toUpperCase()
    .replace(/ EQUITY$/, '')
    .replace(/[._ :](?:[A-Z]{2}|[LNOFT])$/, '')
    .replace(/[^A-Z0-9]/g, '');
}

/** Finds a security's series: `sure` ones by its ISIN, or else by a code or its name, and `likely` ones by a bare ticker. */
export function seriesFinder<Series extends Candidate>(
  all: readonly Series[],
): (security: Security) => { sure: Series[]; likely: Series[] } {
  const indexBy = (keysOf: (series: Series) => (string | undefined)[]): ((key?: string) => Series[]) => {
    const pairs = all.flatMap((series) => [...new Set(keysOf(series))].flatMap((key) => (key ? { key, series } : [])));
    const groups = Map.groupBy(pairs, ({ key }) => key);
    return (key) => groups.get(key ?? '')?.map(({ series }) => series) ?? [];
  };
  const byIsin = indexBy(({ isin }) => [isin]);
  const byName = indexBy(({ names, ticker }) => [...names, ticker ?? ''].map(nameKey));
  // A file of prices often says each column's currency in its heading: IVV (USD).
  const byHeading = indexBy(({ names }) =>
    names.map((name) => nameKey(name.replace(/ *[([][A-Z]{2}[A-Zp][)\]]$/, ''))),
  );
  const byBareTicker = indexBy(({ names, ticker }) => [...names, ticker ?? ''].map(bareTicker));
  return (security) => {
    const { code, isin, ticker = code, name } = security;
    const mayBeIt = (series: Series): boolean => !isin || !series.isin || series.isin === isin;
    const keys = [...codesOf(security), name && nameKey(name)];
    const ways = [
      byIsin(isin ?? code),
      ...[byName, byHeading].flatMap((find) => keys.map((key) => find(key).filter(mayBeIt))),
    ];
    const sure = ways.find(({ length }) => length > 0) ?? [];
    return { sure, likely: sure.length > 0 ? [] : byBareTicker(bareTicker(ticker)).filter(mayBeIt) };
  };
}
