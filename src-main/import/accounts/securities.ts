import type { ReadAccount, Security } from '../../contract/accounts/read-books';

const ISIN = /^[A-Z]{2}[A-Z0-9]{9}\d$/;
const ISIN_AMONG_WORDS = /\b[A-Z]{2}[A-Z0-9]{9}\d\b/;
const CUSIP = /^(?=.*\d.*\d.*\d)[0-9A-Z]\d\d[0-9A-Z]{5}\d$/;
const LONGEST_CODE = 200;

export function isCusip(code: string): boolean {
  return CUSIP.test(code);
}

/** A code of any kind, under the name of its kind. */
export function codeNamed(code: string): Omit<Security, 'code'> {
  if (code === '') return {};
  if (ISIN.test(code)) return { isin: code };
  if (isCusip(code)) return { cusip: code };
  return /^[^\p{Ll} ]+( \S{1,3})?$|^\S{1,6}$/u.test(code) ? { ticker: code } : { name: code };
}

/** The instruments of one file. Rows know them by different codes, which become one code each when all are read. */
export class Securities {
  private readonly known = new Map<string, Security>();
  /** The codes under which each ticker, CUSIP and name has been seen. */
  private readonly owners = new Map<string, Set<string>>();
  private readonly replaced = new Map<string, string>();

  /** Gives the code for now; undefined if nothing names the instrument. */
  add(written: string, more: Omit<Security, 'code'> = {}): string | undefined {
    const own = codeNamed(written);
    // One cell may hold a name and its ISIN.
    const stated = more.isin && (ISIN_AMONG_WORDS.exec(more.isin)?.[0] ?? more.isin);
    const [isin, ticker, cusip] = [stated || own.isin, more.ticker || own.ticker, more.cusip || own.cusip];
    const name = more.name || own.name;
    const code = (isin || ticker || cusip || written || name)?.slice(0, LONGEST_CODE);
    if (!code) return undefined;
    const codes = Object.entries({ isin, ticker, cusip, name }).filter(([, value]) => value);
    this.known.set(code, { ...Object.fromEntries(codes), ...this.known.get(code), code });
    for (const alias of [ticker, cusip, name])
      if (alias && alias !== code) this.owners.set(alias, (this.owners.get(alias) ?? new Set()).add(code));
    return code;
  }

  get(code: string): Security | undefined {
    return this.known.get(code);
  }

  /** The one instrument that is, or has, this code or name. */
  find(alias: string): string | undefined {
    const owners = new Set(Array.from(this.owners.get(alias) ?? [], (owner) => this.replaced.get(owner) ?? owner));
    return owners.size === 1 ? [...owners][0] : this.known.has(alias) ? alias : undefined;
  }

  /** Says that two codes are one instrument. */
  join(code: string, into: string): void {
    const [from, to] = [this.known.get(code), this.known.get(into)];
    if (!from || !to || code === into) return;
    this.known.set(into, { ...from, ...to });
    this.known.delete(code);
    for (const [earlier, target] of this.replaced) if (target === code) this.replaced.set(earlier, into);
    this.replaced.set(code, into);
  }

  /** Gives each instrument its best code in all rows. */
  settle(accounts: Iterable<ReadAccount>): void {
    for (const code of [...this.known.keys()]) this.join(code, this.find(code) ?? code);
    if (this.replaced.size === 0) return;
    for (const { transactions, positions } of accounts)
      for (const row of [...transactions, ...positions.flatMap(({ holdings }) => holdings)])
        if (row.instrument) row.instrument = this.replaced.get(row.instrument) ?? row.instrument;
  }

  list(): Security[] {
    return [...this.known.values()];
  }
}
