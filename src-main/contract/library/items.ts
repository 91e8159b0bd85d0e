import { z } from '../basics/schema';
import { quoted } from '../basics/wording';
import { seriesItemSchema, strategyItemSchema } from '../strategies/library-item';
import { studySchema } from '../strategies/study';
import { PLAIN_KINDS, PLAIN_SCHEMAS, type PlainKind } from './plain-items';

/** An issued report is `issued`, and a saved one `report`. */
export const ITEM_KINDS = ['dataset', 'study', 'issued', ...PLAIN_KINDS] as const;
export type ItemKind = 'dataset' | 'study' | 'issued' | PlainKind;

/** What the user saves and edits, as against imported data and the archive. */
export const SAVED_SCHEMAS = { study: studySchema, ...PLAIN_SCHEMAS };
export type SavedKind = keyof typeof SAVED_SCHEMAS;

/** The kinds that can always be moved to the bin. */
export const BINNED_KINDS = ['dataset', 'study', 'issued', 'client', 'clientAccount'] as const;

export const itemKeySchema = z.strictObject({ kind: z.enum(ITEM_KINDS), id: z.int().min(1) });
export type ItemKey = z.infer<typeof itemKeySchema>;

/** An item, one series of a dataset, or one strategy of a study. */
export const usedThingSchema = z.union([itemKeySchema, seriesItemSchema, strategyItemSchema]);
export type UsedThing = z.infer<typeof usedThingSchema>;

/** Anything that the library stores, by its name. */
export interface NamedItem extends ItemKey {
  /** Empty for a kind that has none, such as the branding. */
  name: string;
  /** What tells it from others of that name, such as its client and the day of its issue. */
  detail: string;
}

export interface ListedItem extends NamedItem {
  isInBin: boolean;
}

/** What erasing something does. */
export interface Erasure {
  /** The thing itself comes first, and then all that belongs to it or holds a copy of it. */
  erased: NamedItem[];
  /** A client's statements that are taken out of datasets which stay, each with its dataset's name. */
  statements: { name: string; dataset: string }[];
  /** Items that use it or name it, as `why` says. They are kept, and the user's own text in them is not changed. */
  changed: (NamedItem & { why: string })[];
  /** The files among the library's backups that hold it. */
  backups: string[];
}

export const erasureOptionsSchema = z.strictObject({
  /** Keep the issued reports that show it. Their PDFs will still name it. */
  keepsIssued: z.boolean().optional(),
  /** The backups that hold it are deleted, once a new one has been made. */
  deletesBackups: z.boolean().optional(),
});

/** The window that makes a save, and when it last read what it saves, in milliseconds since 1970. */
export const editorSchema = z.strictObject({ window: z.string().min(1).max(100), readAt: z.number() });
export type Editor = z.infer<typeof editorSchema>;

export interface Saved {
  id: number;
  /** If another window had changed the item meanwhile: the id of that overwritten version, which is now in the bin. */
  overwritten?: number;
}

const NOUNS: Partial<Record<ItemKind, string>> = {
  issued: 'issued report',
  report: 'saved report',
  board: 'comparison of universes',
  account: "trade list's holdings",
  clientAccount: 'account',
  orders: 'list of orders',
  privacy: 'settings for privacy',
  orderSettings: 'settings for orders',
  keptSeries: 'link from an account to its series',
  pricing: "accounts' prices",
  layouts: "custodians' layouts",
};

export function nounOf(kind: ItemKind): string {
  return NOUNS[kind] ?? kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function itemLabel({ kind, name, detail }: NamedItem): string {
  return [nounOf(kind), name && quoted(name), detail && `(${detail})`].filter(Boolean).join(' ');
}

export function statementLabel({ name, dataset }: Erasure['statements'][number]): string {
  return `statement ${quoted(name)}, from every version of the dataset ${quoted(dataset)}`;
}
