// An import of a custodian's files: what the user can say, and what they are shown before anything is stored.
import { currencySchema } from '../basics/currency';
import type { Problem } from '../basics/errors';
import { z } from '../basics/schema';
import { clientSchema, type Client } from './client';
import { nameSchema } from '../strategies/references';
import {
  booksMappingSchema,
  labelRuleSchema,
  type BooksField,
  type BooksMapping,
  type BooksNeed,
  type RowMeaning,
} from './mapping';
import type { ReadBooks, ReadTransaction, StatedHolding } from './read-books';
import type { Transaction } from './transaction';

const fileChoicesSchema = z.strictObject({
  /** These two are used only where the file states none. */
  currency: currencySchema.optional(),
  date: z.iso.date().optional(),
  dates: booksMappingSchema.shape.dates,
  decimal: booksMappingSchema.shape.decimal,
  mapping: booksMappingSchema.optional(),
  /** It is used only if the file has its headings. */
  offered: booksMappingSchema.optional(),
  /** Propose a new mapping, even though the layout is known. */
  isMappedAfresh: z.boolean().optional(),
  types: z.array(labelRuleSchema).max(2000).optional(),
  /** The number of the account, old or new, for the rows that name none. */
  account: z.string().trim().min(1).max(200).optional(),
});
export type FileChoices = z.infer<typeof fileChoicesSchema>;

export const booksChoicesSchema = z.strictObject({
  forAll: fileChoicesSchema.optional(),
  /** Choices for each file, in order. The files inside an archive are counted where the archive stands. */
  forEach: z.array(fileChoicesSchema).optional(),
});
export type BooksChoices = z.infer<typeof booksChoicesSchema>;

export const ownersSchema = z.strictObject({
  /** The owners of the accounts that the import creates. A client who is not in the library is created too. */
  accounts: z.array(
    z.strictObject({ number: z.string().max(200), client: nameSchema.optional(), currency: currencySchema.optional() }),
  ),
  newClients: clientSchema.pick({ language: true, feeBps: true }),
});
export type Owners = z.infer<typeof ownersSchema>;

/** What the user has said of custodians' layouts. */
export const layoutsSchema = z.strictObject({
  mappings: z.array(booksMappingSchema),
  /** The user's answers about labels in the layouts that Ballast knows. */
  answers: z.array(z.strictObject({ layout: z.string().max(300), labels: z.array(labelRuleSchema) })),
});
export type Layouts = z.infer<typeof layoutsSchema>;

export const NO_LAYOUTS: Layouts = { mappings: [], answers: [] };

export interface LabelCount {
  label: string;
  rows: number;
  /** Null while it is not known. */
  means: RowMeaning | null;
  /** For an unknown label: the meaning that its words suggest. */
  likely?: RowMeaning;
}

export interface FilePreview extends Pick<ReadBooks, 'file' | 'layout' | 'leftOut' | 'checks' | 'notes'> {
  /** For a layout that is not built in: its mapping, with the top of its table. */
  mapped: {
    mapping: BooksMapping;
    isSaved: boolean;
    headings: string[];
    fields: (BooksField | null)[];
    rows: string[][];
  } | null;
  labels: LabelCount[];
  problem: Problem | null;
  need: BooksNeed | null;
  transactions: number;
  holdings: number;
  /** The first few rows, as they were read. Each names its account if the file has several. */
  firstRows: (ReadTransaction & { account?: string })[];
  firstHoldings: (StatedHolding & { date: string; account?: string })[];
  /**
   * For a file that names no account: the account that it goes to (null if the user must choose), and an unused account
   * number.
   */
  unnamed: { account: string | null; why: string; unused: string } | null;
}

export interface AccountPreview {
  number: string;
  /** `back` is restored from the bin by this import. `binned` stays in the bin with its client. */
  status: 'new' | 'back' | 'known' | 'binned';
  name: string;
  /** For a new account: the client that its file names, or empty. */
  client: string;
  currency: string;
  /** If false, the currency is only a best guess. */
  isCurrencyStated: boolean;
  added: number;
  repeated: number;
  corrected: number;
  /** The dates of its positions. */
  positions: string[];
}

export interface BooksPreview {
  files: FilePreview[];
  /** Empty until every file can be read. */
  accounts: AccountPreview[];
  corrections: { account: string; before: Transaction; after: Transaction }[];
  /** New rows that may correct booked ones, though no reference says so. Both would be booked. */
  lookalikes: BooksPreview['corrections'];
  /** Whether the import would change the books. */
  hasNews: boolean;
}

export interface StoredBooks {
  /** Pass it to `accounts.setUndone` to undo the import. */
  batch: number;
  accounts: number[];
}

/** Whether the user must still give the account's client and currency. */
export function isArriving({ status }: AccountPreview): boolean {
  return status === 'new' || status === 'back';
}

/** New clients take the terms of the newest client, as they do when added by hand. */
export function termsOfNewClients(newest: Client | undefined): Owners['newClients'] {
  return { language: newest?.language ?? 'en', feeBps: newest?.feeBps ?? 100 };
}
