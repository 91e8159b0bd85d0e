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
  /** These two stand in only where the file states none. */
  currency: currencySchema.optional(),
  date: z.iso.date().optional(),
  dates: booksMappingSchema.shape.dates,
  decimal: booksMappingSchema.shape.decimal,
  mapping: booksMappingSchema.optional(),
  /** It is used only if the file has its headings. */
  offered: booksMappingSchema.optional(),
  /** A mapping is proposed, though the layout is known. */
  isMappedAfresh: z.boolean().optional(),
  types: z.array(labelRuleSchema).max(2000).optional(),
  /** The number of the account, old or new, for the rows that name none. */
  account: z.string().trim().min(1).max(200).optional(),
});
export type FileChoices = z.infer<typeof fileChoicesSchema>;

export const booksChoicesSchema = z.strictObject({
  forAll: fileChoicesSchema.optional(),
  /** By the place of each file, with those of an archive in the archive's. */
  forEach: z.array(fileChoicesSchema).optional(),
});
export type BooksChoices = z.infer<typeof booksChoicesSchema>;

export const ownersSchema = z.strictObject({
  /** For the accounts that the import brings into the library. A client whose name it lacks is made. */
  accounts: z.array(
    z.strictObject({ number: z.string().max(200), client: nameSchema.optional(), currency: currencySchema.optional() }),
  ),
  newClients: clientSchema.pick({ language: true, feeBps: true }),
});
export type Owners = z.infer<typeof ownersSchema>;

/** What the user has said of custodians' layouts. */
export const layoutsSchema = z.strictObject({
  mappings: z.array(booksMappingSchema),
  /** About the labels of layouts that Ballast knows. */
  answers: z.array(z.strictObject({ layout: z.string().max(300), labels: z.array(labelRuleSchema) })),
});
export type Layouts = z.infer<typeof layoutsSchema>;

export const NO_LAYOUTS: Layouts = { mappings: [], answers: [] };

export interface LabelCount {
  label: string;
  rows: number;
  /** Null while it is not known. */
  means: RowMeaning | null;
  /** What the words of one that is not known suggest. */
  likely?: RowMeaning;
}

export interface FilePreview extends Pick<ReadBooks, 'file' | 'layout' | 'leftOut' | 'checks' | 'notes'> {
  /** Of a layout that is not one of Ballast's, with the top of its table. */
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
  /** The first few of each, as they were read. They have their account where the file has several. */
  firstRows: (ReadTransaction & { account?: string })[];
  firstHoldings: (StatedHolding & { date: string; account?: string })[];
  /** Where it names no account: the one that it goes to, or null if that must be chosen, and a number that none has. */
  unnamed: { account: string | null; why: string; unused: string } | null;
}

export interface AccountPreview {
  number: string;
  /** One that is `back` comes out of the bin, and one that is `binned` stays there with its client. */
  status: 'new' | 'back' | 'known' | 'binned';
  name: string;
  /** Of a new account, the one that its file names. Empty for none. */
  client: string;
  currency: string;
  /** Otherwise it is only the likeliest. */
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
  /** It would change the books. */
  hasNews: boolean;
}

export interface StoredBooks {
  /** `accounts.setUndone` takes it back. */
  batch: number;
  accounts: number[];
}

/** Its client and its currency are still to be said. */
export function isArriving({ status }: AccountPreview): boolean {
  return status === 'new' || status === 'back';
}

/** Those of the newest client, as when one is added by hand. */
export function termsOfNewClients(newest: Client | undefined): Owners['newClients'] {
  return { language: newest?.language ?? 'en', feeBps: newest?.feeBps ?? 100 };
}
