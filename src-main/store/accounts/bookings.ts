import type { Booking, BookingContent, BookingSummary } from '../../contract/accounts/booking';
import { fromJson, type Database } from '../database/database';
import { DamagedItem } from '../database/faults';
import { nextId } from '../database/ids';
import { preparedOnce } from '../database/prepared';
import { isIntact, sealedInserter, updateSealed } from '../database/seals';

export interface NewBooking {
  account: number;
  summary: BookingSummary;
  /** Its `BookingContent` as JSON, which a compute process can write out. */
  content: string;
}

export interface BookingEntry extends Omit<Booking, keyof BookingContent> {
  account: number;
  summary: BookingSummary;
}

interface BookingRow {
  id: number;
  account_id: number;
  batch: number;
  created_at: string;
  is_undone: number;
  summary: string;
}

function entryOf({ id, account_id, batch, created_at, is_undone, summary }: BookingRow): BookingEntry {
  return { id, account: account_id, batch, at: created_at, isUndone: is_undone === 1, summary: fromJson(summary) };
}

/** The transactions and positions of all accounts. */
export class BookingStore {
  constructor(private readonly database: Database) {}

  /** The oldest comes first. It reads none of their rows. */
  list(account?: number): BookingEntry[] {
    const columns = 'id, account_id, batch, created_at, is_undone, summary';
    const select = `SELECT ${columns} FROM bookings WHERE json_valid(summary)`;
    const rows =
      account === undefined
        ? preparedOnce<[], BookingRow>(this.database, `${select} ORDER BY id`).all()
        : preparedOnce<[number], BookingRow>(this.database, `${select} AND account_id = ? ORDER BY id`).all(account);
    return rows.map(entryOf);
  }

  /** The oldest comes first. */
  read(account: number): Booking[] {
    return preparedOnce<[number], BookingRow & { content: string; is_intact: number }>(
      this.database,
      `SELECT *, ${isIntact('bookings')} AS is_intact FROM bookings WHERE account_id = ? ORDER BY id`,
    )
      .all(account)
      .map(({ id, batch, created_at, is_undone, content, is_intact }) => {
        if (!is_intact) throw new DamagedItem("The account's list of transactions");
        return { id, batch, at: created_at, isUndone: is_undone === 1, ...fromJson<BookingContent>(content) };
      });
  }

  /**
   * The words in an account's bookings, undone or not. They are picked out of the JSON text, which is much quicker than
   * parsing it.
   */
  texts(account: number): Record<'files' | 'instruments' | 'notes', string[]> {
    const contents = preparedOnce<[number], string>(this.database, 'SELECT content FROM bookings WHERE account_id = ?')
      .pluck()
      .all(account);
    const under = (key: string): string[] => {
      const pattern = new RegExp(String.raw`(?<=[{,]"${key}":")[^"\\]*(?:\\.[^"\\]*)*`, 'g');
      const written = new Set(contents.flatMap((content) => content.match(pattern) ?? []));
      // A damaged booking may not be valid JSON.
      return Array.from(written, (text) =>
        /^(?:[^\\\p{Cc}]|\\["\\bfnrt])*$/u.test(text) ? fromJson<string>(`"${text}"`) : text,
      );
    };
    return { files: under('file'), instruments: under('instrument'), notes: under('note') };
  }

  /**
   * Replaces a file's name in bookings, when an erasure must leave no trace of it. This is the only edit that a
   * booking's content allows. Needs a transaction.
   */
  renameFile(file: string, to: string): void {
    const rows = this.database
      .prepare<[string], { id: number; summary: string; content: string }>(
        `SELECT id, summary, content FROM bookings WHERE json_valid(summary) AND summary ->> 'file' = ? AND ${isIntact('bookings')}`,
      )
      .all(file);
    const renamed = (text: string): string => JSON.stringify({ ...fromJson<object>(text), file: to });
    for (const { id, summary, content } of rows)
      updateSealed(this.database, 'bookings', { id }, { summary: renamed(summary), content: renamed(content) });
  }

  /** Differs after anything has been booked or undone, in any account. */
  stamp(): string {
    const undone = this.database.prepare('SELECT DISTINCT batch FROM bookings WHERE is_undone').pluck().all();
    return JSON.stringify([this.nextId(), undone]);
  }

  /** Returns a lookup of each account's bookings that are in force now. Later bookings and undos do not affect it. */
  standingNow(): (account: number) => number[] {
    const [next, undone] = fromJson<[number, number[]]>(this.stamp());
    return (account) => this.list(account).flatMap(({ id, batch }) => (id < next && !undone.includes(batch) ? id : []));
  }

  /** The id of the next booking. The bookings of one batch get consecutive ids. */
  nextId(): number {
    return nextId(this.database, 'bookings');
  }

  /** Stores them as one batch, and gives its number. Needs a transaction. */
  add(bookings: readonly NewBooking[]): number {
    const [batch, created_at] = [this.nextId(), new Date().toISOString()];
    const insert = sealedInserter(this.database, 'bookings', [
      'id',
      'account_id',
      'batch',
      'created_at',
      'summary',
      'content',
    ]);
    bookings.forEach(({ account, summary, content }, place) =>
      insert({ id: batch + place, account_id: account, batch, created_at, summary: JSON.stringify(summary), content }),
    );
    return batch;
  }

  setUndone(batch: number, isUndone: boolean): void {
    this.database.prepare('UPDATE bookings SET is_undone = ? WHERE batch = ?').run(Number(isUndone), batch);
  }
}
