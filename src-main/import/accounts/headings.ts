import { BOOKS_FIELDS, type BooksField, type BooksMapping } from '../../contract/accounts/mapping';
import { columnLetters } from '../cells/grid';
import { currencyCodes } from '../values/numbers';
import { withoutAccents } from './patterns';

export type Columns = Record<BooksField, number[]>;

const UNIT_AFTER = / \((\p{Sc}|[A-Z]{3})\)$| (?:in )?([A-Z]{3}|[€£]|[Ee]uro)$/u;

function keyOf(heading: string): string {
  return withoutAccents(heading).toLowerCase().replace(/[\s_]/g, '');
}

/** A table's row of headings. */
export class Headings {
  /** Each column's own name, which differs from its heading where that is empty or repeated. */
  readonly names: string[] = [];
  private readonly places = new Map<string, number>();

  constructor(readonly written: readonly string[]) {
    for (const [column, heading] of written.entries()) {
      const after = column > 0 ? `after ${this.names[column - 1]}` : '';
      const isOwn = heading !== '' && !this.places.has(keyOf(heading));
      const name = isOwn ? heading : after && after.length < 100 ? after : `Column ${columnLetters(column)}`;
      this.names.push(name);
      for (const each of [name, after]) if (each && !this.places.has(keyOf(each))) this.places.set(keyOf(each), column);
    }
    for (const column of written.keys())
      if (!this.places.has(keyOf(this.bare(column)))) this.places.set(keyOf(this.bare(column)), column);
  }

  /** Without the currency, as in "Total (EUR)". */
  bare(column: number): string {
    const heading = this.written[column];
    return this.currencyOf(column) || heading.endsWith('($)') ? heading.replace(UNIT_AFTER, '') : heading;
  }

  currencyOf(column: number): string | undefined {
    const [, bracketed, plain] = UNIT_AFTER.exec(this.written[column]) ?? [];
    const written = bracketed ?? plain;
    const unit = { '€': 'EUR', euro: 'EUR', Euro: 'EUR', '£': 'GBP' }[written] ?? written;
    return currencyCodes().has(unit) ? unit : undefined;
  }

  placeOf(heading: string): number | undefined {
    return this.places.get(keyOf(heading));
  }

  fit({ headings }: BooksMapping): boolean {
    const has = (heading: string): boolean => this.placeOf(heading) !== undefined;
    return headings.every((each) => has(each) || each.split('|').some(has));
  }

  /** The headings that a mapping neither uses nor lists. */
  strangeTo(mapping: BooksMapping): string[] {
    const known = new Set(
      [...mapping.headings, ...Object.values(mapping.columns).flat()].map((each) => this.placeOf(each)),
    );
    return this.written.filter((heading, column) => heading !== '' && !known.has(column));
  }

  columnsOf({ columns }: BooksMapping): Columns {
    const placesOf = (field: BooksField): number[] => [
      ...new Set(columns[field]?.flatMap((heading) => this.placeOf(heading) ?? [])),
    ];
    return Object.fromEntries(BOOKS_FIELDS.map((field) => [field, placesOf(field)])) as Columns;
  }
}
