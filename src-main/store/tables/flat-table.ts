import type { Statement, Basis, Column, Frequency, Income, SeriesKind, Table } from '../../contract/data/dataset';
import { fromJson } from '../database/database';

/** A table with its words and its numbers apart, which is how it is stored and compared. */
export interface FlatTable {
  frequency: Frequency;
  dates: Int32Array;
  /** JSON: a `Description` for each column. */
  descriptions: string;
  /** Each column's values, and after those of a statement, its account's values and flows. Then its quotes, if it has any. */
  lanes: Float64Array[];
}

type Details = Pick<Column, 'currency' | 'aliases' | 'source' | 'record' | 'earlyDays'> &
  Pick<Statement, 'entries'> & { hasQuotes?: true };
type Description = [name: string, kind: SeriesKind, basis: Basis, income: Income | null, isAccount: boolean, Details];

export function bytesOf(values: Int32Array | Float64Array): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % Float64Array.BYTES_PER_ELEMENT === 0 ? bytes : new Uint8Array(bytes);
}

/** A view of the bytes, and no copy. */
export function doublesIn(bytes: Uint8Array): Float64Array {
  const { buffer, byteOffset, length } = aligned(bytes);
  return new Float64Array(buffer, byteOffset, length / Float64Array.BYTES_PER_ELEMENT);
}

export function daysIn(bytes: Uint8Array): Int32Array {
  const { buffer, byteOffset, length } = aligned(bytes);
  return new Int32Array(buffer, byteOffset, length / Int32Array.BYTES_PER_ELEMENT);
}

export function detailsOf({ currency, aliases, source, record, account, quotes, earlyDays }: Column): string {
  const hasQuotes = quotes && true;
  return JSON.stringify({
    currency,
    aliases,
    source,
    record,
    entries: account?.entries,
    hasQuotes,
    earlyDays,
  } satisfies Details);
}

/** Part of the format, since stored changes refer to this text. */
export function descriptionOf(
  { name, kind, basis, income }: Pick<Column, 'name' | 'kind' | 'basis'> & { income?: Income | null },
  isAccount: boolean,
  details: string,
): string {
  return `${JSON.stringify([name, kind, basis, income ?? null, isAccount]).slice(0, -1)},${details}]`;
}

export function flattened({ frequency, dates, columns }: Table): FlatTable {
  return {
    frequency,
    dates,
    descriptions: `[${columns.map((column) => descriptionOf(column, !!column.account, detailsOf(column))).join()}]`,
    lanes: columns.flatMap(({ values, account, quotes }) => [
      values,
      ...(account ? [account.values, account.flows] : []),
      ...(quotes ? [quotes] : []),
    ]),
  };
}

/** What tells a lane from the others, in this version and the next. */
export function laneNames({ descriptions }: FlatTable): string[] {
  return fromJson<Description[]>(descriptions).flatMap(([name, , , , isAccount, { hasQuotes }]) =>
    ['series', ...(isAccount ? ['values', 'flows'] : []), ...(hasQuotes ? ['quotes'] : [])].map(
      (part) => `${part} ${name}`,
    ),
  );
}

export function tableOf({ frequency, dates, descriptions, lanes }: FlatTable): Table {
  let next = 0;
  const columns = fromJson<Description[]>(descriptions).map(
    ([name, kind, basis, income, isAccount, { entries, hasQuotes, ...details }]): Column => ({
      name,
      kind,
      basis,
      income: income ?? undefined,
      values: lanes[next++],
      ...details,
      ...(isAccount && { account: { values: lanes[next++], flows: lanes[next++], ...(entries && { entries }) } }),
      ...(hasQuotes && { quotes: lanes[next++] }),
    }),
  );
  return { frequency, dates, columns };
}
