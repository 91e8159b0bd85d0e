import type { Layouts } from '../../contract/accounts/books-import';
import type { BooksMapping, BooksNeed, LabelRule } from '../../contract/accounts/mapping';
import type { OwnCheck, ReadAccount, ReadBooks } from '../../contract/accounts/read-books';
import { TRANSACTION_TYPES } from '../../contract/accounts/transaction';
import { counted } from '../../contract/basics/wording';
import { InputError, type Question } from '../../contract/basics/errors';
import type { DateOrder, DecimalMark } from '../../contract/data/import-choices';
import { LabelTally, Labels } from './labels';
import { Securities } from './securities';

export interface BooksOptions {
  /** These two are used only where the file states none. */
  currency?: string;
  date?: string;
  /** The layout to read by, whatever the file looks like. */
  mapping?: BooksMapping;
  /** Layouts that the user has mapped before. They are tried before those that Ballast knows. */
  mappings?: readonly BooksMapping[];
  /** Answers about labels, which go before the layout's own. */
  types?: readonly LabelRule[];
  /** The same from earlier imports, by layout. */
  answers?: Layouts['answers'];
  dates?: DateOrder;
  decimal?: DecimalMark;
}

/** The file can be read once the user has answered a question. */
export class OpenQuestion extends InputError {
  constructor(
    readonly need: BooksNeed,
    message: string,
    remedy: string,
    question?: Question,
  ) {
    super(message, remedy, question);
  }
}

/** Collects what one file says. */
export class Reading {
  readonly securities = new Securities();
  readonly labels = new LabelTally();
  readonly checks: OwnCheck[] = [];
  readonly notes = new Set<string>();
  readonly accounts = new Map<string, ReadAccount>();
  private readonly leftOut = new Map<string, number[]>();

  constructor(
    readonly file: string,
    readonly options: BooksOptions,
  ) {}

  /** An empty number is the account that the file does not name. */
  account(number: string): ReadAccount {
    let account = this.accounts.get(number);
    if (!account) {
      const known = number ? { number } : { number: this.file.replace(/^.*[/\\]|\.\w+$/g, ''), isUnnamed: true };
      account = { ...known, transactions: [], positions: [] };
      this.accounts.set(number, account);
    }
    return account;
  }

  leaveOut(line: number, why: string): void {
    const lines = this.leftOut.get(why);
    if (lines) lines.push(line);
    else this.leftOut.set(why, [line]);
  }

  fault(line: number, cause: string, remedy: string): InputError {
    return new InputError(`${this.file}, line ${line}: ${cause}`, remedy);
  }

  /** A layout's labels, after what the user has said of them. */
  labelsOf({ name, labels }: Pick<BooksMapping, 'name' | 'labels'>): Labels {
    const { types = [], answers = [] } = this.options;
    return new Labels([...types, ...(answers.find(({ layout }) => layout === name)?.labels ?? []), ...labels]);
  }

  requireKnownLabels(): void {
    const open = this.labels.question();
    if (!open) return;
    const types = [...TRANSACTION_TYPES, 'leave-out'];
    throw new OpenQuestion(
      'types',
      `${this.file}: Ballast does not know ${counted(open.count, 'type')} of row: ${open.named}.`,
      'Say what each is, or that it is to be left out.',
      { choice: 'type', options: types.map((type) => ({ value: `${open.label}=${type}`, label: '' })) },
    );
  }

  /** For a row that states no currency. */
  givenCurrency(line: number): string {
    if (this.options.currency) return this.options.currency;
    throw new OpenQuestion(
      'currency',
      `${this.file}, line ${line}: The file does not say which currency this is in.`,
      'Give the currency, or add a column headed Currency.',
    );
  }

  /** For positions that state no date. */
  givenDate(): string {
    if (this.options.date) return this.options.date;
    throw new OpenQuestion(
      'date',
      `${this.file}: The file does not say on which day these positions were held.`,
      'Give the date, or add a column headed Date.',
    );
  }

  result(layout: string): ReadBooks {
    return {
      file: this.file,
      layout,
      accounts: [...this.accounts.values()],
      securities: this.securities.list(),
      leftOut: Array.from(this.leftOut, ([why, lines]) => ({ lines: lines.toSorted((a, b) => a - b), why })),
      checks: this.checks,
      notes: [...this.notes],
    };
  }
}
